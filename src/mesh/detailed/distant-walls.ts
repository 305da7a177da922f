// At low detail a wall has no shells on it. Its colour stands for them, and its windows are painted where they are regular.
import type { Frontage } from "../../facade/layout/frontages.js";
import type { Layout } from "../../facade/layout/layout.js";
import type { LaidOpening } from "../../facade/layout/plan.js";
import { hasLedge, hasShutters, headOf, isContinuous, isDoor, LEDGE, SURROUND } from "../../facade/openings/design.js";
import type { Finish } from "../../facade/pieces.js";
import { corniceHeight, STRING_COURSE_HEIGHT } from "../../facade/trim/sizes.js";
import { onFrame, type Wall } from "../../facade/walls.js";
import { groupBy } from "../../geometry/lists.js";
import { totalArea } from "../../geometry/ring.js";
import { vertexAt } from "../../geometry/vertices.js";
import type { Facet } from "../facet.js";
import { albedoOf, tintedTo } from "../materials.js";
import { BAY } from "../textures.js";
import type { MeshMaterial } from "../types.js";
import type { Palette } from "./palette.js";

/** The share of a wall that each kind of timber frame covers. */
const TIMBER_SHARES = { none: 0, box: 0.48, braced: 0.48, crossed: 0.52 };
/** The share of a house's walls that quoins or corner boards cover. */
const CORNER_SHARE = 0.05;
/** Shares are rounded to this, so that a town in one style needs few colours. */
const STEP = 0.025;
const PAINTED: MeshMaterial = { role: "wall", texture: "windows", colour: "#ffffff" };

export interface DistantWall {
  material: MeshMaterial;
  /** Lays the painted windows over its bays. */
  paint?(facet: Facet, vertices: Float64Array): void;
}

/** By the index of each wall's face. */
export function distantWalls(layout: Layout, palette: Palette): Map<number, DistantWall> {
  const frontages = groupBy(layout.frontages, ({ wall }) => wall);
  const distant = new Map<number, DistantWall>();
  for (const walls of groupBy(layout.walls, ({ elevation, kind }) => `${elevation.partIndex} ${kind}`).values()) {
    const { elevation, kind } = walls[0];
    if (kind === "dormer") continue;
    const albedo = meanAlbedo(walls, layout, palette);
    const own = palette.of(elevation.partIndex, kind);
    if (own.own || !own.pbr) continue;
    for (const wall of walls) {
      const [frontage, ...others] = frontages.get(wall) ?? [];
      const isPainted = frontage && others.length === 0 && isRegular(frontage, layout.openingsOn.get(wall) ?? []);
      const material = palette.shared(tintedTo(isPainted ? PAINTED : own, albedo));
      distant.set(
        wall.face,
        isPainted ? { material, paint: (facet, vertices) => paint(frontage, facet, vertices) } : { material },
      );
    }
  }
  return distant;
}

/** Whether a wall is a whole grid of windows, which the image can stand for without being cut. */
function isRegular({ wall, bays }: Frontage, openings: readonly LaidOpening[]): boolean {
  const { kind, elevation, extent, loops } = wall;
  const taken = openings.reduce(
    (sum, { design }) => sum + (isContinuous(design) ? Math.round(design.width / bays.width) : 1),
    0,
  );
  const isWhole =
    totalArea(loops) > 0.97 * (extent[2] - extent[0]) * (extent[3] - extent[1]) && extent[3] < elevation.top + 0.5;
  return kind === "wall" && isWhole && taken >= bays.count * elevation.storeys && bays.margin < bays.width / 4;
}

function paint({ wall, span, bays }: Frontage, { corners, uvs }: Facet, vertices: Float64Array): void {
  const { volume, storeyHeight } = wall.elevation;
  corners.forEach((vertex, i) => {
    const point = vertexAt(vertices, vertex);
    uvs[2 * i] = ((onFrame(wall, point)[0] - span[0] - bays.margin) / bays.width) * BAY;
    uvs[2 * i + 1] = ((point[2] - volume.baseHeight) / storeyHeight) * BAY;
  });
}

function meanAlbedo(walls: readonly Wall[], { openingsOn }: Layout, palette: Palette): number[] {
  const { elevation, kind } = walls[0];
  const total = walls.reduce((sum, { loops }) => sum + totalArea(loops), 0);
  const shares = new Map<Finish, number>();
  const add = (finish: Finish, area: number): unknown => shares.set(finish, (shares.get(finish) ?? 0) + area / total);
  for (const { design } of walls.flatMap((wall) => openingsOn.get(wall) ?? [])) {
    const { width, height } = design;
    const glazed = Math.max(0, width - 0.2) * Math.max(0, height - 0.18);
    const jambs = ["surround", "hood", "pediment"].includes(design.lintel) ? 2 * SURROUND : 0;
    const surround = (width + jambs) * (height + headOf(design) + (hasLedge(design) ? LEDGE : 0));
    add(isDoor(design) ? "door" : "glass", glazed);
    add("frame", width * height - glazed);
    add(design.kind === "shop" ? "door" : "dressing", surround - width * height);
    if (hasShutters(design)) add("shutter", width * height);
  }
  const open = (): number => Math.max(0, 1 - [...shares.values()].reduce((sum, share) => sum + share, 0));
  // Trim covers its share of what the openings leave.
  const { trim, top, volume } = elevation;
  const height = kind === "wall" ? top - volume.baseHeight : Infinity;
  const plinth = elevation.plinthTop - volume.baseHeight;
  const courses = trim.stringCourses ? STRING_COURSE_HEIGHT * (elevation.storeys - 1) : 0;
  add("plinth", open() * (plinth / height) * total);
  add("dressing", open() * Math.min(0.2, (corniceHeight(trim.cornice ?? 0) + courses) / height) * total);
  if (trim.corners === "boards" || trim.corners === "quoins")
    add(trim.corners === "boards" ? "trim" : "dressing", CORNER_SHARE * total);
  add("timber", open() * TIMBER_SHARES[trim.framing ?? "none"] * total);
  for (const [finish, share] of shares) shares.set(finish, Math.round(share / STEP) * STEP);
  shares.set(kind === "gable" ? "gable" : "wall", open());
  const albedos = [...shares].map(([finish, share]) =>
    albedoOf(palette.of(elevation.partIndex, finish)).map((value) => value * share),
  );
  return [0, 1, 2].map((channel) => albedos.reduce((sum, albedo) => sum + albedo[channel], 0));
}
