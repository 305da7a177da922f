import { useState, type ReactElement } from "react";
import type { Building } from "../../document/types.js";
import { counted, formatNumber } from "../edit/numbers.js";
import { selectAll, selectBuilding } from "../edit/selecting.js";
import { MAIN, partName } from "../edit/volumes.js";
import { chooseToAdd } from "../files/picker.js";
import { frame, showDialog } from "../state/screen.js";
import { useWork } from "../state/work.js";
import { capitalised } from "./scales.js";

const MAX_ROWS = 100;
/** A list this short is taken in at a glance, and its buildings are all in view. */
const FEW = 12;

export function BuildingList(): ReactElement {
  const buildings = useWork(({ document }) => document.buildings);
  const [search, setSearch] = useState("");
  if (buildings.length === 0) return <FirstSteps />;
  const many = buildings.length > FEW;
  const wanted = many ? search.trim().toLowerCase() : "";
  const found = [...buildings.keys()].filter((index) => buildings[index].name.toLowerCase().includes(wanted));
  const choose = (index: number, partIndex: number): void => {
    selectBuilding(index, false, partIndex);
    if (many) frame([buildings[index]]);
  };
  return (
    <div className="tab-body building-list">
      <h2>{counted(buildings.length, "building")}</h2>
      <div className="buttons">
        <button className="button" onClick={selectAll}>
          Select all
        </button>
        <button className="button" onClick={chooseToAdd}>
          Add from a file
        </button>
      </div>
      {many && (
        <input
          className="field"
          type="search"
          aria-label="Find by name"
          placeholder="Find by name"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <ul>
        {found.slice(0, MAX_ROWS).map((index) => (
          <li key={index}>
            <button onClick={() => choose(index, MAIN)}>
              <span>{buildings[index].name}</span>
              <small>{capitalised(buildings[index].roof.shape)}</small>
            </button>
            <PartList building={buildings[index]} onChoose={(partIndex) => choose(index, partIndex)} />
          </li>
        ))}
      </ul>
      {found.length > MAX_ROWS && <p className="hint">and {formatNumber(found.length - MAX_ROWS)} more</p>}
      {found.length === 0 && <p className="hint">No building has that in its name.</p>}
    </div>
  );
}

function PartList({
  building,
  onChoose,
}: {
  building: Building;
  onChoose(partIndex: number): void;
}): ReactElement | null {
  const { parts = [] } = building;
  if (parts.length === 0) return null;
  return (
    <ul aria-label={`Parts of ${building.name}`}>
      {parts.slice(0, MAX_ROWS).map(({ cut, roof }, partIndex) => (
        <li key={partIndex}>
          <button onClick={() => onChoose(partIndex)}>
            <span>{partName(building, partIndex)}</span>
            <small>{cut ? "Cut" : capitalised(roof.shape)}</small>
          </button>
        </li>
      ))}
      {parts.length > MAX_ROWS && <li className="hint">and {formatNumber(parts.length - MAX_ROWS)} more</li>}
    </ul>
  );
}

function FirstSteps(): ReactElement {
  return (
    <div className="tab-body first-steps">
      <h2>An empty site</h2>
      <ol>
        <li>
          <strong>Draw an outline</strong> in the plan, corner by corner, or drop a file of footprints.
        </li>
        <li>
          <strong>Shape the roof</strong> here. Click an edge to give it a gable, dormers or a profile of its own.
        </li>
        <li>
          <strong>Export</strong> a .glb for Blender or a game engine.
        </li>
      </ol>
      <button className="button" onClick={() => showDialog("gallery")}>
        Start from an example
      </button>
    </div>
  );
}
