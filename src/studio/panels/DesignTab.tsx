import { TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { isPart, volumeAt } from "../edit/volumes.js";
import { sectionModelOf } from "../models/alone.js";
import { builtOf, describeFault, withPartNumber } from "../models/built.js";
import { editSelected, useWork } from "../state/work.js";
import { BuildingList } from "./BuildingList.js";
import { AdvancedFolder, MaterialsFolder } from "./FinishFolders.js";
import { Folder, Panel, Toggle } from "./gui.js";
import { HandleFolders } from "./HandleFolders.js";
import { RoofFolders } from "./RoofFolders.js";
import { SelectionHeader } from "./SelectionHeader.js";
import { WallFolders } from "./WallFolders.js";

/** The settings of the volume being edited. Of several selected buildings they show the first, and change all. */
export function DesignTab(): ReactElement {
  const building = useWork(({ document, selected }) => document.buildings[selected[0]]);
  const count = useWork(({ selected }) => selected.length);
  const partIndex = useWork((work) => work.partIndex);
  const handle = useWork((work) => work.handle);
  if (!building) return <BuildingList />;
  const { model, fault } = builtOf(building);
  const volume = volumeAt(building, partIndex);
  const subject = { volume, model: sectionModelOf(volume) };
  const warnings = model?.solid.warnings.map(({ message }) => `${withPartNumber(message)}.`);
  const remarks = fault ? [describeFault({ model, fault })] : warnings;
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
        <RoofFolders {...subject} />
        <WallFolders {...subject} />
        <MaterialsFolder {...subject} building={building} />
        <AdvancedFolder {...subject} />
      </Panel>
      {count === 1 && !!remarks?.length && (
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
