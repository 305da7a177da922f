import { ChevronLeft, Combine, Copy, Dices, Layers, RotateCcw, RotateCw, Trash2, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { deleteBuildings, duplicate, join, stack, turnSelection, vary } from "../edit/commands.js";
import { counted } from "../edit/numbers.js";
import { builtOf, describeFault } from "../models/built.js";
import { IconButton, NameField } from "../shell/controls.js";
import { COMMAND } from "../shell/shortcuts.js";
import { editSelected, select, useWork } from "../state/work.js";
import { BuildingList } from "./BuildingList.js";
import { Panel } from "./gui.js";
import { AdvancedFolder, MaterialsFolder } from "./FinishFolders.js";
import { HandleFolders } from "./HandleFolders.js";
import { RoofFolders } from "./RoofFolders.js";
import { WallFolders } from "./WallFolders.js";

/** The settings of the selection. They show the first selected building, and change all. */
export function DesignTab(): ReactElement {
  const building = useWork(({ document, selected }) => document.buildings[selected[0]]);
  const count = useWork(({ selected }) => selected.length);
  const handle = useWork((work) => work.handle);
  if (!building) return <BuildingList />;
  const { model, fault } = builtOf(building);
  const subject = { building, model };
  const remarks = fault ? [describeFault({ model, fault })] : model?.solid.warnings.map(({ message }) => `${message}.`);
  return (
    <>
      <div className="selection">
        <div className="heading">
          <IconButton icon={ChevronLeft} label="All buildings" onClick={() => select([])} />
          {count > 1 ? (
            <h2>{counted(count, "building")}</h2>
          ) : (
            <NameField
              label="Building name"
              value={building.name}
              onChange={(name) => editSelected((one) => ({ ...one, name }))}
            />
          )}
        </div>
        <div className="actions" role="group" aria-label="Building">
          <IconButton icon={Copy} label="Duplicate" keys={`${COMMAND} D`} onClick={duplicate} />
          <IconButton icon={RotateCcw} label="Turn left" keys="T" onClick={() => turnSelection(15)} />
          <IconButton icon={RotateCw} label="Turn right" keys="Shift T" onClick={() => turnSelection(-15)} />
          <IconButton icon={Layers} label="Stack on the building below" onClick={stack} />
          <IconButton icon={Combine} label="Join under one roof" disabled={count < 2} onClick={join} />
          <IconButton icon={Dices} label="Try a variation" onClick={vary} />
          <IconButton icon={Trash2} label="Delete" keys="Del" onClick={deleteBuildings} />
        </div>
      </div>
      {/* A new panel starts at its top, which is where the settings of an edge appear. */}
      <Panel key={handle?.kind}>
        {handle && <HandleFolders {...subject} handle={handle} />}
        <RoofFolders {...subject} />
        <WallFolders {...subject} />
        <MaterialsFolder {...subject} />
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
