// Loaded when a terrain is first opened.
import { Notes, summariseNotices } from "../../formats/read/notes.js";
import { frameOfOrigin } from "../../formats/read/terrain/align.js";
import { TERRAIN_LIMITS } from "../../formats/read/terrain/limits.js";
import { surveyTerrain, terrainFileOf } from "../../formats/read/terrain/place.js";
import { relevelled } from "../../site/terrain/party-walls.js";
import { counted } from "../edit/numbers.js";
import { settler } from "../edit/settling.js";
import { complain, tell } from "../state/messages.js";
import { frame } from "../state/screen.js";
import { change, currentWork } from "../state/work.js";

/** Stands the open model on a terrain, as one step of undo. */
export async function openTerrain(file: File, prj: File | undefined): Promise<void> {
  const { document, planFrame = frameOfOrigin(document.origin) } = currentWork();
  const { buildings } = document;
  if (buildings.length === 0) return tell("Open or draw some buildings first, and then their terrain.", "problem");
  try {
    const notes = new Notes();
    const options = { prj: await prj?.slice(0, TERRAIN_LIMITS.prjBytes).text(), mesh: true };
    const { terrain, stand, ground } = await surveyTerrain(
      terrainFileOf(file),
      { buildings, frame: planFrame },
      options,
      notes,
    );
    if (currentWork().document !== document) throw new Error("the model changed while it was being read");
    if (!ground) throw new Error("it has no heights under or near the buildings; check the coordinate systems");
    const standing = relevelled(buildings, buildings.map(stand));
    change({
      document: { ...document, buildings: standing },
      terrain: { name: file.name, ground, settle: settler(terrain) },
    });
    frame(standing);
    tell(`${counted(buildings.length, "building")} placed on ${file.name}.`);
    const warnings = summariseNotices(notes.warnings);
    if (warnings.length > 0) tell(`${warnings.join(". ")}.`, "problem");
  } catch (error) {
    complain(`${file.name} could not be opened`, error);
  }
}

/** Puts the open model back on flat ground, as one step of undo. */
export function removeTerrain(): void {
  const { document } = currentWork();
  const flat = document.buildings.map((building) => ({ ...building, ground: undefined }));
  const buildings = relevelled(document.buildings, flat);
  change({ document: { ...document, buildings }, terrain: undefined });
  frame(buildings);
}
