import type { ReactElement } from "react";
import type { Trim } from "../../document/style-types.js";
import { trimOf } from "../../document/style.js";
import { FRAMINGS } from "../../document/vocabulary.js";
import { withTrim } from "../edit/facade.js";
import { editSelected } from "../state/work.js";
import { type Bound, Folder, Select, Slider, Toggle } from "./gui.js";
import { labelled, metres } from "./scales.js";
import type { Subject } from "./subject.js";

const ON_ROOF = {
  bargeboards: "Bargeboards",
  rafterTails: "Rafter tails",
  gutters: "Gutters",
  ridgeTiles: "Ridge tiles",
  chimneyPots: "Chimney pots",
} as const;

const set = (changes: Trim, gesture?: string): void => editSelected((one) => withTrim(one, changes), gesture);

export function TrimFolder({ building, volume }: Subject): ReactElement {
  const trim = trimOf(volume, building);
  const bind = <Key extends keyof Trim>(key: Key, none: NonNullable<Trim[Key]>): Bound<NonNullable<Trim[Key]>> => ({
    value: trim[key] ?? none,
    onChange: (value, gesture) => set({ [key]: value }, gesture),
    onReset: volume.trim?.[key] !== undefined && (() => set({ [key]: undefined })),
  });
  return (
    <Folder title="Trim" closed>
      <div className="long-names">
        {!volume.roofOnly && (
          <>
            <Slider label="Plinth" {...metres(0, 2)} limits={[0, 10]} {...bind("plinth", 0)} />
            <Toggle label="String courses" {...bind("stringCourses", false)} />
            <Slider label="Cornice" {...metres(0, 1, 0.01)} limits={[0, 2]} {...bind("cornice", 0)} />
            {!!trim.cornice && <Toggle label="Dentils" {...bind("dentils", false)} />}
            <Select label="Corners" options={labelled(["none", "quoins", "boards"])} {...bind("corners", "none")} />
            <Toggle label="Pilasters" {...bind("pilasters", false)} />
            <Select label="Framing" options={labelled(FRAMINGS)} {...bind("framing", "none")} />
            <Slider label="Pent roof" {...metres(0, 2)} limits={[0, 3]} {...bind("pentRoof", 0)} />
          </>
        )}
        {(Object.keys(ON_ROOF) as (keyof typeof ON_ROOF)[]).map((key) => (
          <Toggle key={key} label={ON_ROOF[key]} {...bind(key, false)} />
        ))}
      </div>
    </Folder>
  );
}
