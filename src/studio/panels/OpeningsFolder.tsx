import { useState, type ReactElement } from "react";
import { storeyCount } from "../../document/defaults.js";
import { LIMITS } from "../../document/limits.js";
import { designLike } from "../../facade/layout/by-hand.js";
import type { PlacedOpening } from "../../document/style-types.js";
import type { EdgeAddress, Volume } from "../../document/types.js";
import type { Design } from "../../facade/openings/design.js";
import { isOnEdge } from "../edit/entries.js";
import { addOpening, rulesOn, withOpenings } from "../edit/facade.js";
import { handleName } from "../edit/outline.js";
import { patched } from "../edit/settings.js";
import { editSelected } from "../state/work.js";
import { KIND_NAMES } from "./FacadeRules.js";
import { Folder, Select, Slider } from "./gui.js";
import { OpeningFields } from "./OpeningFields.js";
import { metres, PERCENT } from "./scales.js";
import type { Subject } from "./subject.js";

type Props = Pick<Subject, "building" | "volume">;

/** The openings that are placed by hand, on one edge or on all. There may be thousands, so one is shown at a time. */
export function OpeningsFolder({ building, volume, address }: Props & { address?: EdgeAddress }): ReactElement {
  const [picked, pick] = useState(0);
  const { openings = [] } = volume;
  const listed = [...openings.keys()].filter((i) => !address || isOnEdge(openings[i], address));
  const index = listed.includes(picked) ? picked : listed.at(-1);
  const add = (edge: EdgeAddress): void => {
    editSelected((one) => addOpening(one, edge));
    pick(openings.length);
  };
  const remove = (): void => editSelected((one) => withOpenings(one, (all) => all.filter((_, i) => i !== index)));
  return (
    <Folder title="Openings by hand" closed>
      {!address && <p className="hint">Select an edge to add a window or a door to it.</p>}
      {index !== undefined && (
        <>
          <Select
            label="Opening"
            options={Object.fromEntries(listed.map((i) => [i, nameOf(openings[i], i)]))}
            value={String(index)}
            onChange={(choice) => pick(Number(choice))}
          />
          <Placed key={index} building={building} volume={volume} index={index} />
        </>
      )}
      <div className="buttons">
        {address && (
          <button className="button" disabled={openings.length >= LIMITS.placedOpenings} onClick={() => add(address)}>
            Add an opening
          </button>
        )}
        {index !== undefined && (
          <button className="button" onClick={remove}>
            Remove the opening
          </button>
        )}
      </div>
    </Folder>
  );
}

function nameOf({ kind = "window", ring, edge }: PlacedOpening, index: number): string {
  return `${index + 1}. ${KIND_NAMES[kind]}, ${handleName({ kind: "edge", ring, index: edge })}`;
}

function Placed({ building, volume, index }: Props & { index: number }): ReactElement {
  const placed = volume.openings![index];
  const { ring, edge, at, storey, kind = "window" } = placed;
  const storeys = storeyCount(volume, volume.wallHeight);
  const design = designFor(placed, storeys, { building, volume });
  const edit = (one: Volume, changes: Partial<PlacedOpening>): Volume =>
    withOpenings(one, (all) => all.with(index, patched(all[index], changes)));
  const set = (changes: Partial<PlacedOpening>, gesture?: string): void =>
    editSelected((one) => edit(one, changes), gesture);
  // The sizes of one kind do not suit another.
  const setKind = (kind: Design["kind"]): void =>
    editSelected((one) => withOpenings(one, (all) => all.with(index, { ring, edge, at, storey, kind })));
  return (
    <>
      <Select label="Kind" options={KIND_NAMES} value={kind} onChange={setKind} />
      <Slider label="Along" {...PERCENT} value={100 * at} onChange={(at, gesture) => set({ at: at / 100 }, gesture)} />
      <Slider
        key={storeys}
        label="Storey"
        range={[0, storeys, 1]}
        limits={[0, LIMITS.storeys]}
        value={storey}
        onChange={(storey, gesture) => set({ storey: Math.round(storey) }, gesture)}
      />
      <OpeningFields design={design} own={placed} edit={edit} isPlaced />
      {storey > 0 && kind !== "ornament" && (
        <Slider
          label="Balcony"
          {...metres(0, 4)}
          limits={[0, 4]}
          value={design.balcony}
          onChange={(balcony, gesture) => set({ balcony: balcony || undefined }, gesture)}
        />
      )}
    </>
  );
}

/** What it does not state, it has from the rule for its kind and storey. */
function designFor(placed: PlacedOpening, storeys: number, { building, volume }: Props): Design {
  return designLike(rulesOn(placed, volume, building) || {}, { storeys, groundStorey: 0 }, placed);
}
