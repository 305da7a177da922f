import type { ReactElement } from "react";
import { BAY } from "../../document/bays.js";
import { merged } from "../../document/merge.js";
import type { Balconies, Facade, Opening, OpeningKind } from "../../document/style-types.js";
import { BALCONY_DEPTH } from "../../facade/layout/balconies.js";
import { designOf } from "../../facade/openings/design.js";
import { type OpeningRule, type RulesEdit, withRule } from "../edit/facade.js";
import { patched } from "../edit/settings.js";
import { editSelected } from "../state/work.js";
import { Folder, Select, Slider } from "./gui.js";
import { OpeningFields } from "./OpeningFields.js";
import { labelled, metres } from "./scales.js";

const WINDOW_KINDS: Partial<Record<OpeningKind, string>> = {
  window: "Window",
  ribbon: "Ribbon glazing",
  curtain: "Curtain glazing",
};
const GROUND_KINDS = { ...WINDOW_KINDS, shop: "Shop front" };
const DOOR_KINDS = labelled(["door", "garage-door", "barn-door"]);
export const KIND_NAMES = { ...GROUND_KINDS, ...DOOR_KINDS, ornament: "Ornament" };

/** The storeys of "Every upper storey". A rule may name storeys that a building lacks. */
const UPPER_STOREYS = Array.from({ length: 99 }, (_, i) => i + 1);
const BALCONY_STOREYS = { first: [1], top: [-1], both: [1, -1], all: UPPER_STOREYS };

export interface RulesProps {
  /** Those that hold, from the style, the building and all. */
  rules: Facade;
  /** Those that are stated here, and so can be reset. */
  own: Facade;
  edit: RulesEdit;
}

function setter(edit: RulesEdit): (changes: Facade, gesture?: string) => void {
  return (changes, gesture) => editSelected((one) => edit(one, (own) => patched(own, changes)), gesture);
}

/** The rules by which a volume's walls, or one of them, get their openings. */
export function FacadeRules({ hasDoor, ...props }: RulesProps & { hasDoor: boolean }): ReactElement {
  const { rules, own, edit } = props;
  const set = setter(edit);
  const { windows = {} } = rules;
  const ofStorey = (rule: "ground" | "top" | "gable"): Opening | false => merged(windows, rules[rule]);
  return (
    <>
      <Slider
        label="Bay"
        {...metres(0.8, 8, 0.1)}
        limits={[0.8, 100]}
        value={rules.bay ?? BAY}
        onChange={(bay, gesture) => set({ bay }, gesture)}
        onReset={own.bay !== undefined && (() => set({ bay: undefined }))}
      />
      <Rule {...props} title="Windows" name="windows" rule={windows} kinds={WINDOW_KINDS} />
      <Rule {...props} title="Ground storey" name="ground" rule={ofStorey("ground")} kinds={GROUND_KINDS} />
      <Rule {...props} title="Top storey" name="top" rule={ofStorey("top")} kinds={WINDOW_KINDS} />
      <Rule {...props} title="In gables" name="gable" rule={ofStorey("gable")} kinds={{ window: "Window" }} />
      {hasDoor && <Rule {...props} title="Door" name="door" rule={rules.door ?? {}} kinds={DOOR_KINDS} />}
      <BalconiesFolder {...props} />
      <Rule
        {...props}
        title="Ornaments"
        name="ornament"
        rule={rules.ornament ?? false}
        kinds={{ ornament: "Above each opening" }}
      />
    </>
  );
}

interface RuleProps extends RulesProps {
  title: string;
  name: OpeningRule;
  rule: Opening | false;
  /** The first is the usual one. */
  kinds: Partial<Record<OpeningKind, string>>;
}

function Rule({ title, name, rule, kinds, own, edit }: RuleProps): ReactElement {
  const set = setter(edit);
  const design = rule && designOf(rule, Object.keys(kinds)[0] as OpeningKind);
  return (
    <Folder title={title} closed>
      <Select<OpeningKind | "none">
        label="Kind"
        // A file may give a rule any kind.
        options={{ none: "None", ...(design && { [design.kind]: KIND_NAMES[design.kind] }), ...kinds }}
        value={design ? design.kind : "none"}
        onChange={(kind) => set({ [name]: kind !== "none" && { kind } })}
        onReset={own[name] !== undefined && (() => set({ [name]: undefined }))}
      />
      {design && (
        <OpeningFields
          design={design}
          own={own[name]}
          edit={(one, changes) => edit(one, (stated) => withRule(stated, name, changes))}
        />
      )}
    </Folder>
  );
}

function BalconiesFolder({ rules: { balconies }, own, edit }: RulesProps): ReactElement {
  const set = (changes: Balconies, gesture?: string): void =>
    editSelected((one) => edit(one, (stated) => withRule(stated, "balconies", changes)), gesture);
  const { storeys = [1], depth = BALCONY_DEPTH, extent = "each", railing = "bars" } = balconies || {};
  const choices = Object.keys(BALCONY_STOREYS) as (keyof typeof BALCONY_STOREYS)[];
  const chosen = choices.find((choice) => BALCONY_STOREYS[choice].join() === storeys.join()) ?? "other";
  const listed = storeys.map((storey) => (storey < 0 ? `${-storey} from the top` : storey)).join(", ");
  return (
    <Folder title="Balconies" closed>
      <Select<typeof chosen | "none">
        label="On"
        options={{
          none: "None",
          first: "First upper storey",
          top: "Top storey",
          both: "First and top",
          all: "Every upper storey",
          ...(chosen === "other" && { other: `Storeys ${listed}` }),
        }}
        value={balconies ? chosen : "none"}
        onChange={(choice) =>
          choice === "none"
            ? setter(edit)({ balconies: false })
            : set({ storeys: choice === "other" ? storeys : BALCONY_STOREYS[choice] })
        }
        onReset={own.balconies !== undefined && (() => setter(edit)({ balconies: undefined }))}
      />
      {balconies && (
        <>
          <Select
            label="Extent"
            options={{ each: "Each window", middle: "Middle of the front", wall: "Along the wall" }}
            value={extent}
            onChange={(extent) => set({ extent })}
          />
          <Slider
            label="Depth"
            {...metres(0.1, 4)}
            limits={[0.1, 4]}
            value={depth}
            onChange={(depth, gesture) => set({ depth }, gesture)}
          />
          <Select
            label="Railing"
            options={labelled(["bars", "boards", "glass"])}
            value={railing}
            onChange={(railing) => set({ railing })}
          />
        </>
      )}
    </Folder>
  );
}
