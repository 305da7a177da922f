import { groundLevelOf } from "../document/ground.js";
import { hasDetail } from "../document/style.js";
import type { OpeningKind, OpeningShape } from "../document/style-types.js";
import type { BuildingInput } from "../document/types.js";
import { createBuilding } from "../document/validate.js";
import { addScaled, type Vector } from "../geometry/vector3.js";
import { inTerrain, solidOf } from "../roof/build.js";
import type { RoofWarning, Solid } from "../roof/types.js";
import { layOut } from "./layout/layout.js";
import { outlineOf } from "./openings/outline.js";
import { inFrame, onWall } from "./pieces.js";

/** A window, door or ornament, where the rules have put it. */
export interface BuiltOpening {
  kind: OpeningKind;
  shape: OpeningShape;
  /** The index of its wall among the solid's faces. */
  face: number;
  /** Counted from 0 in its own volume. Those in gables and dormers count on from the top storey. */
  storey: number;
  width: number;
  height: number;
  /** Its outline on the wall, counter-clockwise seen from outside, in the solid's coordinates. */
  outline: Vector[];
  /** It stands in a casing in front of a curved wall, and reaches across the faces beside its own. */
  isOnCurve: boolean;
}

/**
 * Lays out a building's windows and doors, without making a mesh.
 *
 * @example
 * const { openings } = buildOpenings({ footprint: [[[0, 0], [10, 0], [10, 8], [0, 8]]], style: "georgian" });
 * const doors = openings.filter(({ kind }) => kind === "door");
 */
export function buildOpenings(input: BuildingInput): {
  solid: Solid;
  openings: BuiltOpening[];
  warnings: RoofWarning[];
} {
  const building = createBuilding(input);
  const solid = solidOf(building);
  const plan = hasDetail(building) ? layOut(building, solid).plan : { openings: [], warnings: [] };
  const openings = plan.openings.map(({ wall, design, middle, foot, storey }): BuiltOpening => {
    const { kind, shape, width, height } = design;
    const outline = outlineOf(design).map(([across, up]) =>
      addScaled(inFrame(wall, onWall(middle + across, foot + up, 0)), [0, 0, 1], groundLevelOf(building)),
    );
    return { kind, shape, face: wall.face, storey, width, height, outline, isOnCurve: wall.gap !== undefined };
  });
  return { solid: inTerrain(building, solid), openings, warnings: [...solid.warnings, ...plan.warnings] };
}
