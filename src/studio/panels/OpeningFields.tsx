import type { ReactElement } from "react";
import type { Opening } from "../../document/style-types.js";
import { LINTELS, OPENING_SHAPES } from "../../document/vocabulary.js";
import { type Design, isContinuous, isDoor } from "../../facade/openings/design.js";
import type { OpeningEdit } from "../edit/facade.js";
import { chooseAsset } from "../files/picker.js";
import { editSelected } from "../state/work.js";
import { FileRow } from "./FileRow.js";
import { type Bound, Select, Slider, Toggle } from "./gui.js";
import { labelled, metres } from "./scales.js";

/** What the format allows, in metres and in panes. */
const SIZES = [0.2, 100] as const;
const PANES = [1, 16] as const;

interface Props {
  /** As it is built, before a narrow bay or a low storey makes it smaller. */
  design: Design;
  /** What is stated here, and so can be reset. */
  own: Opening | false | undefined;
  edit: OpeningEdit;
  /** One that is placed by hand has no bay to give it a width, and no window to stand above. */
  isPlaced?: boolean;
}

/** The settings of a window, door or ornament, but for its kind: those of them that its kind heeds. */
export function OpeningFields({ design, own, edit, isPlaced }: Props): ReactElement {
  const set = (changes: Opening, gesture?: string): void => editSelected((one) => edit(one, changes), gesture);
  const bind = <Key extends keyof Design>(key: Key): Bound<Design[Key]> => ({
    value: design[key],
    onChange: (value, gesture) => set({ [key]: value }, gesture),
    onReset: !!own && own[key] !== undefined && (() => set({ [key]: undefined })),
  });
  const { kind, shape, panes, module } = design;
  const [isOrnament, isGlazing] = [kind === "ornament", isContinuous(design)];
  return (
    <>
      {(kind === "window" || kind === "door" || kind === "barn-door") && (
        <Select label="Shape" options={labelled(OPENING_SHAPES)} {...bind("shape")} />
      )}
      {(!isGlazing || isPlaced) && <Slider label="Width" {...metres(0.2, 4)} limits={SIZES} {...bind("width")} />}
      {shape !== "round" && <Slider label="Height" {...metres(0.2, 4)} limits={SIZES} {...bind("height")} />}
      {(!isOrnament || isPlaced) && <Slider label="Sill" {...metres(0, 3)} {...bind("sill")} />}
      {!isOrnament &&
        !module &&
        ["Panes wide", "Panes high"].map((label, i) => (
          <Slider
            key={label}
            label={label}
            range={[1, 8, 1]}
            limits={PANES}
            value={panes[i]}
            onChange={(count, gesture) =>
              set({ panes: i === 0 ? [Math.round(count), panes[1]] : [panes[0], Math.round(count)] }, gesture)
            }
            onReset={bind("panes").onReset}
          />
        ))}
      {!isOrnament && kind !== "shop" && <Select label="Lintel" options={labelled(LINTELS)} {...bind("lintel")} />}
      {!isOrnament && !isDoor(design) && shape !== "round" && <Toggle label="Ledge" {...bind("ledge")} />}
      {kind === "window" && shape !== "round" && <Toggle label="Shutters" {...bind("shutters")} />}
      <FileRow
        label="Module"
        name={module}
        onChoose={() => chooseAsset("module", (one, name) => edit(one, { module: name }))}
        onReset={bind("module").onReset}
      />
    </>
  );
}
