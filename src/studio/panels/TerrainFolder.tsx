import type { ReactElement } from "react";
import type { Building } from "../../document/types.js";
import { relevelled } from "../../site/terrain/party-walls.js";
import { chooseTerrain } from "../files/picker.js";
import { frame } from "../state/screen.js";
import { change, currentWork, useWork } from "../state/work.js";
import { FileRow } from "./FileRow.js";
import { Folder } from "./gui.js";

export function TerrainFolder(): ReactElement {
  const name = useWork((work) => work.terrain?.name);
  const hasLevels = useWork((work) => work.document.buildings.some(({ ground }) => ground));
  return (
    <Folder title="Terrain">
      <FileRow label="Terrain" name={name} onChoose={chooseTerrain} onReset={hasLevels && flatten} />
      {hasLevels && !name && (
        <p className="hint">The levels are saved ones. Open the terrain again to move buildings over it.</p>
      )}
    </Folder>
  );
}

function flatten(): void {
  const { document } = currentWork();
  const flat = document.buildings.map((building): Building => ({ ...building, ground: undefined }));
  const buildings = relevelled(document.buildings, flat);
  change({ document: { ...document, buildings }, terrain: undefined });
  frame(buildings);
}
