import { TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { isCut } from "../../document/parts.js";
import { hasWalls } from "../edit/facade.js";
import { isPart, volumeAt } from "../edit/volumes.js";
import { sectionModelOf } from "../models/alone.js";
import { builtOf, describeFault, withPartNumber } from "../models/built.js";
import { shownOf } from "../models/shown.js";
import { editSelected, useWork } from "../state/work.js";
import { AdvancedFolder } from "./AdvancedFolder.js";
import { BuildingList } from "./BuildingList.js";
import { FacadeFolder } from "./FacadeFolders.js";
import { Folder, Panel, Toggle } from "./gui.js";
import { HandleFolders } from "./HandleFolders.js";
import { MaterialFolders } from "./MaterialFolders.js";
import { OpeningsFolder } from "./OpeningsFolder.js";
import { RoofFolders } from "./RoofFolders.js";
import { SelectionHeader } from "./SelectionHeader.js";
import { StyleFolder } from "./StyleFolder.js";
import { TrimFolder } from "./TrimFolder.js";
import { WallFolders } from "./WallFolders.js";

/** The settings of the volume being edited. Of several selected buildings they show the first, and change all. */
export function DesignTab(): ReactElement {
  const building = useWork(({ document, selected }) => document.buildings[selected[0]]);
  const count = useWork(({ selected }) => selected.length);
  const partIndex = useWork((work) => work.partIndex);
  const handle = useWork((work) => work.handle);
  const assets = useWork(({ document }) => document.assets);
  if (!building) return <BuildingList />;
  const { model, fault } = builtOf(building);
  const volume = volumeAt(building, partIndex);
  const subject = { building, volume, model: sectionModelOf(volume) };
  const shown = model && count === 1 && !fault ? shownOf(model, assets) : undefined;
  const warnings = shown?.mesh.warnings.map(({ message }) => `${withPartNumber(message)}.`) ?? [];
  const remarks = fault ? [describeFault({ model, fault })] : warnings.concat(shown?.remark ?? []);
  return (
    <>
      <SelectionHeader building={building} count={count} partIndex={partIndex} />
      {/* A new panel starts at its top, which is where the settings of an edge appear. */}
      <Panel key={handle?.kind}>
        {handle && <HandleFolders {...subject} handle={handle} />}
        {isPart(volume) && (
          <Folder title="Part">
            <Toggle label="Cut away" value={volume.cut} onChange={(cut) => editSelected((one) => ({ ...one, cut }))} />
          </Folder>
        )}
        {!isCut(volume) && <StyleFolder {...subject} />}
        <RoofFolders {...subject} />
        <WallFolders {...subject} />
        {hasWalls(volume) && <FacadeFolder {...subject} />}
        {hasWalls(volume) && count === 1 && handle?.kind !== "edge" && <OpeningsFolder {...subject} />}
        {!isCut(volume) && <TrimFolder {...subject} />}
        <MaterialFolders {...subject} />
        <AdvancedFolder {...subject} />
      </Panel>
      {count === 1 && remarks.length > 0 && (
        <div className="warnings" role="status">
          <TriangleAlert size={15} />
          <div>
            {remarks.map((remark) => (
              <p key={remark}>{remark}</p>
            ))}
          </div>
        </div>
      )}
    </>
  );
}
