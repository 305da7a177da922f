import type { ReactElement, ReactNode } from "react";
import { CHIMNEY_DEFAULTS, DORMER_DEFAULTS, SKYLIGHT_DEFAULTS } from "../../document/defaults.js";
import { LIMITS } from "../../document/limits.js";
import type { EdgeAddress, Volume } from "../../document/types.js";
import { DORMER_SHAPES } from "../../document/vocabulary.js";
import { addCrossGable, isCrossGable, isOnEdge } from "../edit/entries.js";
import { patched } from "../edit/settings.js";
import { editSelected } from "../state/work.js";
import { Folder, Select, Slider, Toggle } from "./gui.js";
import { capitalised, labelled, metres, PERCENT } from "./scales.js";

type Kind = "dormers" | "chimneys" | "skylights";
type Row<K extends Kind> = Required<Volume>[K][number];
type Setter<K extends Kind> = (changes: Partial<Row<K>>, gesture?: string) => void;

interface Props {
  volume: Volume;
  address: EdgeAddress;
}

export function DormersFolder(props: Props): ReactElement {
  return (
    <Rows {...props} kind="dormers" noun="dormer" fresh={{ ...DORMER_DEFAULTS, ...props.address }}>
      {(row, set) => (
        <>
          <Height row={row} set={set} />
          <Select
            label="Shape"
            options={labelled(DORMER_SHAPES)}
            value={row.shape}
            onChange={(shape) => set({ shape })}
          />
          <Toggle
            label="Breaks the eave"
            value={row.breaksEave ?? false}
            onChange={(on) => set({ breaksEave: on || undefined })}
          />
        </>
      )}
    </Rows>
  );
}

export function ChimneysFolder(props: Props): ReactElement {
  return (
    <Rows {...props} kind="chimneys" noun="chimney" fresh={{ ...CHIMNEY_DEFAULTS, ...props.address }}>
      {(row, set) => (
        <>
          <Height row={row} set={set} />
          <Slider
            label="Depth"
            {...metres(0.2, 3)}
            value={row.depth}
            onChange={(depth, gesture) => set({ depth }, gesture)}
          />
        </>
      )}
    </Rows>
  );
}

export function SkylightsFolder(props: Props): ReactElement {
  return (
    <Rows {...props} kind="skylights" noun="skylight" fresh={{ ...SKYLIGHT_DEFAULTS, ...props.address }}>
      {(row, set) => (
        <Slider
          label="Up the slope"
          {...metres(0.2, 3)}
          value={row.length}
          onChange={(length, gesture) => set({ length }, gesture)}
        />
      )}
    </Rows>
  );
}

export function CrossGablesFolder({ volume: { edges }, address }: Props): ReactElement {
  const setEdges = (next: Volume["edges"], gesture?: string): void =>
    editSelected((one) => ({ ...one, edges: next }), gesture);
  return (
    <Folder title="Cross gables">
      {edges.map(
        (gable, i) =>
          isCrossGable(gable) &&
          isOnEdge(gable, address) && (
            <Removable key={i} onRemove={() => setEdges(edges.toSpliced(i, 1))}>
              <Slider
                label="Along"
                {...PERCENT}
                value={100 * (gable.at ?? 0.5)}
                onChange={(at, gesture) => setEdges(edges.with(i, { ...gable, at: at / 100 }), gesture)}
              />
              <Slider
                label="Width"
                {...metres(0.5, 10, 0.1)}
                value={gable.width}
                onChange={(width, gesture) => setEdges(edges.with(i, { ...gable, width }), gesture)}
              />
            </Removable>
          ),
      )}
      <div className="buttons">
        <button className="button" onClick={() => editSelected((one) => addCrossGable(one, address))}>
          Add a cross gable
        </button>
      </div>
    </Folder>
  );
}

interface RowsProps<K extends Kind> extends Props {
  kind: K;
  noun: string;
  fresh: Row<K>;
  /** The settings that only this kind has. */
  children(row: Row<K>, set: Setter<K>): ReactNode;
}

/** Every row of one kind of fitting that stands over an edge. */
function Rows<K extends Kind>({ volume, address, kind, noun, fresh, children }: RowsProps<K>): ReactElement {
  const rows = (volume[kind] ?? []) as Row<K>[];
  const setRows = (next: Row<K>[], gesture?: string): void =>
    editSelected((one) => ({ ...one, [kind]: next }), gesture);
  const own = [...rows.keys()].filter((i) => isOnEdge(rows[i], address));
  return (
    <Folder title={capitalised(kind)}>
      {own.map((i) => {
        const row = rows[i];
        const set: Setter<K> = (changes, gesture) => setRows(rows.with(i, patched(row, changes)), gesture);
        const bind = (key: "setback" | "width") => (value: number, gesture: string) =>
          set({ [key]: value } as Partial<Row<K>>, gesture);
        return (
          <Removable key={i} onRemove={() => setRows(rows.toSpliced(i, 1))}>
            <Slider
              label="Count"
              range={[1, 10, 1]}
              limits={[1, LIMITS.placements]}
              value={row.count ?? 1}
              onChange={(count, gesture) =>
                set({ count: Math.round(count), spacing: undefined } as Partial<Row<K>>, gesture)
              }
            />
            <Slider
              label="Along"
              {...PERCENT}
              value={100 * row.at}
              onChange={(at, gesture) => set({ at: at / 100 } as Partial<Row<K>>, gesture)}
            />
            <Slider
              label="Set back"
              {...metres(0, 6)}
              disabled={"breaksEave" in row && row.breaksEave}
              value={row.setback}
              onChange={bind("setback")}
            />
            <Slider label="Width" {...metres(0.2, 5)} value={row.width} onChange={bind("width")} />
            {children(row, set)}
          </Removable>
        );
      })}
      <div className="buttons">
        <button
          className="button"
          disabled={rows.length >= LIMITS.placements}
          onClick={() => setRows([...rows, { ...fresh, at: 0.5 ** (own.length + 1) }])}
        >
          Add a {noun}
        </button>
      </div>
    </Folder>
  );
}

function Height({
  row,
  set,
}: {
  row: Pick<Row<"dormers">, "height">;
  set(changes: typeof row, gesture: string): void;
}): ReactElement {
  return (
    <Slider
      label="Height"
      {...metres(0.2, 3)}
      value={row.height}
      onChange={(height, gesture) => set({ height }, gesture)}
    />
  );
}

export function Removable({ onRemove, children }: { onRemove(): void; children: ReactNode }): ReactElement {
  return (
    <div className="fitting">
      {children}
      <div className="buttons">
        <button className="button" onClick={onRemove}>
          Remove
        </button>
      </div>
    </div>
  );
}
