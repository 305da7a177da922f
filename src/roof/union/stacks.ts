import { repeated, sortFew } from "../../geometry/lists.js";
import type { Point } from "../../geometry/ring.js";
import { ringsOf, type Border, type Overlay } from "../plan/overlay.js";
import type { Segment } from "../plan/plan.js";
import { heightOn, heightTolerance, type Plane } from "../shell/plane.js";
import { type FaceLabel, opposite } from "../shell/shell.js";
import type { Surface } from "./columns.js";
import { intersectionsOf } from "./intersections.js";
import type { InputFace, Operand } from "./operands.js";

/** A face over a cell. */
interface Layer {
  face: number;
  plane: Plane;
  /** Going up through it enters its operand (1) or leaves it (-1). */
  step: number;
  z: number;
}

/** Finds where the result is solid over each cell, by going up through the faces there and counting who is entered. */
export class Stacks {
  /** Lines along which faces still pass through each other inside a cell. If there are any, the stacks are wrong. */
  readonly missing: Segment[] = [];
  readonly stacks: Surface[][];
  /** Two for each face, made when first needed: as a bottom, and as a top. */
  private readonly surfaces: (Surface | undefined)[];
  private readonly depths = { add: 0, cut: 0, clip: 0 };
  private readonly isClipped: boolean;

  constructor(
    private readonly operands: readonly Operand[],
    private readonly faces: InputFace[],
    private readonly plan: Overlay<Border>,
    /** Faces may pass through each other by this many tolerances without being cut. */
    private readonly slack: number,
  ) {
    this.surfaces = repeated(undefined, 2 * faces.length);
    this.isClipped = operands.some(({ effect }) => effect === "clip");
    // Welding can lead the top and the foot of a wall along different edges. The sliver between them joins a neighbour.
    const isInWall = (region: number): boolean => !faces[region < 0 ? ~region : region].plane;
    const own = plan.regions.map((regions, cell) =>
      regions.some(isInWall) ? undefined : regions.length > 0 ? this.stackOver(cell) : [],
    );
    const { arrangement } = plan;
    this.stacks = own.includes(undefined)
      ? arrangement.spread<Surface[]>([], (beside, half) => own[arrangement.cellOf[half]] ?? beside)
      : (own as Surface[][]);
  }

  private stackOver(cell: number): Surface[] {
    const { arrangement } = this.plan;
    const corners = arrangement.cells[cell][0].map((half) => arrangement.startOf(half));
    const layers = this.layersOver(cell, corners);
    const stack: Surface[] = [];
    this.depths.add = this.depths.cut = this.depths.clip = 0;
    for (let first = 0, i = 0; i < layers.length; i++) {
      this.depths[this.effectOf(layers[i])] += layers[i].step;
      if (i + 1 < layers.length && this.coincide(layers[i].plane, layers[i + 1].plane, corners, cell)) continue;
      const wasSolid = stack.length % 2 === 1;
      if (this.isSolid() !== wasSolid) stack.push(this.surfaceAmong(layers, first, i, wasSolid));
      first = i + 1;
    }
    // What a cut leaves as a floor is a terrace, if some of it is open to the sky.
    if (stack.at(-1)?.label.role === "floor") stack.at(-1)!.label.role = "roof";
    return stack.slice();
  }

  /** Planes that do not cross in a cell have one order at all its corners, and so at their mean. */
  private layersOver(cell: number, corners: Point[]): Layer[] {
    let [x, y] = [0, 0];
    for (const corner of corners) {
      x += corner[0];
      y += corner[1];
    }
    const mean: Point = [x / corners.length, y / corners.length];
    const layers = this.plan.regions[cell].map((region): Layer => {
      // Seen from above, a face that looks down winds clockwise.
      const face = region < 0 ? ~region : region;
      const plane = this.faces[face].plane!;
      return { face, plane, step: region < 0 ? 1 : -1, z: heightOn(plane, mean) };
    });
    return sortFew(layers, (a, b) => a.z - b.z);
  }

  private coincide(lower: Plane, upper: Plane, corners: Point[], cell: number): boolean {
    if (lower === upper) return true;
    let [least, most] = [Infinity, -Infinity];
    for (const corner of corners) {
      const gap = heightOn(upper, corner) - heightOn(lower, corner);
      least = Math.min(least, gap);
      most = Math.max(most, gap);
    }
    const tolerance = heightTolerance(lower, upper);
    if (least < -this.slack * tolerance)
      this.missing.push(...intersectionsOf(lower, upper, [ringsOf(this.plan.arrangement, cell)]));
    return most <= tolerance;
  }

  private isSolid(): boolean {
    const { add, cut, clip } = this.depths;
    return add > 0 && cut <= 0 && (clip > 0 || !this.isClipped);
  }

  private effectOf({ face }: Layer): Operand["effect"] {
    return this.operands[this.faces[face].operand].effect;
  }

  /** Of some faces that coincide, the earliest that bounds the solid in the same way gives the label. */
  private surfaceAmong(layers: Layer[], first: number, last: number, isTop: boolean): Surface {
    let chosen = Infinity;
    for (let i = first; i <= last; i++) {
      const leavesSolid = layers[i].step < 0 !== (this.effectOf(layers[i]) === "cut");
      if (leavesSolid === isTop) chosen = Math.min(chosen, layers[i].face);
    }
    const input = this.faces[chosen];
    return (this.surfaces[2 * chosen + Number(isTop)] ??= {
      plane: input.plane!,
      label: labelOf(input, input.normal[2] > 0 !== isTop),
    });
  }
}

/** The label of what is left of a face, which is turned over if it was a cut's. */
export function labelOf({ face, normal }: InputFace, isTurnedOver: boolean): FaceLabel {
  const { role, part, partIndex, ring, edge, smoothing } = face;
  return { normal: isTurnedOver ? opposite(normal) : normal, role, part, partIndex, ring, edge, smoothing };
}
