import { storeyCount } from "../../document/defaults.js";
import { isCut, statedMaterials } from "../../document/parts.js";
import type { Building, Role } from "../../document/types.js";
import { RoofwrightError } from "../../geometry/error.js";
import { range } from "../../geometry/lists.js";
import type { Shell } from "../shell/shell.js";
import { ANGLE_ROUNDOFF, WELD_DISTANCE } from "../tolerances.js";
import type { SolidFace } from "../types.js";
import { combineInBoxes } from "../union/boxes.js";
import type { Operand } from "../union/operands.js";
import { tidied } from "../union/tidied.js";
import { keepsEdgesApart, type VolumeShell } from "./volume-shell.js";

type Look = Pick<VolumeShell, "volume" | "wallHeight"> & Pick<Building, "materials">;

/** The union of the main volume and the parts, less the cuts. It takes over their shells. */
export function joinParts(building: Building, volumes: VolumeShell[]): Shell {
  let smoothingGroups = 0;
  volumes.forEach(({ volume, shell: { faces } }, i) => {
    for (const face of faces) {
      face.partIndex = i - 1;
      if (face.smoothing > 0) face.smoothing += smoothingGroups;
      if (isCut(volume)) face.role = roleLeftBy(face);
    }
    smoothingGroups = Math.max(smoothingGroups, range(faces, ({ smoothing }) => smoothing)[1]);
  });
  const operands = volumes.map(({ volume, shell }): Operand => ({ shell, effect: isCut(volume) ? "cut" : "add" }));
  const joined = combineInBoxes(operands.sort((a, b) => Number(a.effect === "cut") - Number(b.effect === "cut")));
  const looks = volumes.map(({ volume, wallHeight }) => ({
    volume,
    wallHeight,
    materials: statedMaterials(building, volume),
  }));
  const shell = tidied(joined, {
    needsMerging: true,
    keepEdgesApart: keepsEdgesApart(building),
    looksAlike: (a, b) => looksAlike(looks[a.partIndex + 1], looks[b.partIndex + 1], a.role),
  });
  if (shell.faces.length === 0) throw new RoofwrightError("no-volume", "the cuts leave nothing to build");
  return shell;
}

/** A cut's roof leaves a ceiling, which is trim as a soffit is, and its floor leaves a floor. */
function roleLeftBy({ normal }: SolidFace): Role {
  if (Math.abs(normal[2]) < ANGLE_ROUNDOFF) return "wall";
  return normal[2] > 0 ? "trim" : "floor";
}

/** Whether flush faces of two volumes can be one face. Walls must have the same storeys, since windows follow those. */
function looksAlike(a: Look, b: Look, role: Role): boolean {
  const [first, second] = [a.materials, b.materials];
  const isSame = (of: Role): boolean =>
    first[of]?.texture === second[of]?.texture && first[of]?.colour === second[of]?.colour;
  if (role !== "wall") return isSame(role) && (role !== "gable" || isSame("wall"));
  return (
    isSame(role) &&
    Math.abs(a.volume.baseHeight - b.volume.baseHeight) + Math.abs(a.wallHeight - b.wallHeight) < WELD_DISTANCE &&
    storeyCount(a.volume, a.wallHeight) === storeyCount(b.volume, b.wallHeight)
  );
}
