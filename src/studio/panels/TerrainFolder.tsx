import type { ReactElement } from "react";
import { chooseTerrain } from "../files/picker.js";
import { complain } from "../state/messages.js";
import { useWork } from "../state/work.js";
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
  import("../files/terrain.js").then(
    ({ removeTerrain }) => removeTerrain(),
    (error) => complain("The terrain was not removed", error),
  );
}
