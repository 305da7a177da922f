import type { ReactElement, ReactNode } from "react";
import { groupBy, range } from "../../geometry/lists.js";
import type { Quantities } from "../../roof/measure/quantities.js";
import { counted, formatNumber } from "../edit/numbers.js";
import { handleName } from "../edit/outline.js";
import { MAIN, partName } from "../edit/volumes.js";
import { LINE_KINDS } from "../models/lines.js";
import { type Measured, total, useQuantities } from "../models/quantities.js";
import { LineKey } from "../scene/Legend.js";
import { capitalised } from "./scales.js";

type Row = [name: ReactNode, value: number, unit: string];

export function QuantitiesTab(): ReactElement {
  const all = useQuantities();
  if (!all?.length) {
    return (
      <p className="tab-body hint">
        {all ? "There is nothing to measure yet." : "Select a building, or a few, to measure them."}
      </p>
    );
  }
  const sum = (measure: (one: Quantities) => number): number => total(all, measure);
  const pitches = groupBy(
    all.flatMap((one) => one.pitches),
    ({ pitch }) => Math.round(pitch),
  );
  return (
    <div className="tab-body quantities">
      <h2>{all.length === 1 ? all[0].name : counted(all.length, "building")}</h2>
      <Table
        title="Size"
        rows={[
          ["Height", range(all, ({ height }) => height)[1], "m"],
          ["Footprint", sum(({ footprintArea }) => footprintArea), "m²"],
          ["Floor area", sum(({ floorArea }) => floorArea), "m²"],
          ["Roof area", sum(({ roofArea }) => roofArea), "m²"],
          ["Volume", sum(({ volume }) => volume), "m³"],
        ]}
      />
      <Table
        title="Lines"
        rows={LINE_KINDS.map((kind) => [<LineKey kind={kind} />, sum(({ lengths }) => lengths[kind]), "m"])}
      />
      <Table
        title="Roof area by pitch"
        rows={[...pitches]
          .sort(([a], [b]) => a - b)
          .map(([pitch, parts]) => [`${pitch}°`, total(parts, ({ area }) => area), "m²"])}
      />
      {all.length === 1 && <Table title="Catchment of each eave" rows={catchmentRows(all[0])} />}
    </div>
  );
}

function catchmentRows({ building, catchments }: Measured): Row[] {
  const inOrder = catchments.toSorted((a, b) => a.partIndex - b.partIndex || a.ring - b.ring || a.edge - b.edge);
  // Two parts may have one name, so the rows are told apart by number.
  const byEdge = groupBy(inOrder, ({ partIndex, ring, edge }) => `${partIndex} ${ring} ${edge}`);
  return [...byEdge.values()].map((same) => {
    const [{ partIndex, ring, edge }] = same;
    const place = edge < 0 ? "other" : handleName({ kind: "edge", ring, index: edge });
    const name = partIndex === MAIN ? capitalised(place) : `${partName(building, partIndex)}, ${place}`;
    return [name, total(same, ({ area }) => area), "m²"];
  });
}

function Table({ title, rows }: { title: string; rows: Row[] }): ReactElement {
  return (
    <table>
      <caption>{title}</caption>
      <tbody>
        {rows.map(([name, value, unit], i) => (
          <tr key={i}>
            <th scope="row">{name}</th>
            <td>{formatNumber(value, 2)}</td>
            <td>{unit}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
