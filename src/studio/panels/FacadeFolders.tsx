import type { ReactElement } from "react";
import { facadeOf } from "../../document/style.js";
import type { EdgeAddress, EdgeOverride } from "../../document/types.js";
import { overrideAt } from "../edit/entries.js";
import { rulesEditAt, rulesOn, withRules } from "../edit/facade.js";
import { patched, withFields, withOverride } from "../edit/settings.js";
import { volumeAt, withVolume } from "../edit/volumes.js";
import { editSelected, editSelectedBuildings } from "../state/work.js";
import { FacadeRules } from "./FacadeRules.js";
import { Folder, Select, Slider, Toggle } from "./gui.js";
import { metres } from "./scales.js";
import type { Subject } from "./subject.js";

type Props = Pick<Subject, "building" | "volume">;

/** A volume states only as much as it takes to differ from its style and its building. */
const setModelled = (isModelled: boolean): void =>
  editSelectedBuildings((building, partIndex) => {
    const volume = volumeAt(building, partIndex);
    if (!!facadeOf(volume, building) === isModelled) return building;
    const silent = withFields(volume, { facade: undefined });
    const isGiven = !!facadeOf(silent, volume === building ? silent : building);
    return withVolume(building, partIndex, isGiven === isModelled ? silent : { ...volume, facade: isModelled && {} });
  });

export function FacadeFolder({ building, volume }: Props): ReactElement {
  const rules = facadeOf(volume, building);
  return (
    <Folder title="Facade" closed>
      <Toggle label="Openings" value={!!rules} onChange={setModelled} />
      {rules && <FacadeRules rules={rules} own={volume.facade || {}} edit={withRules} hasDoor />}
    </Folder>
  );
}

type WallKind = "usual" | "own" | "blank" | "party";

const WALL_KINDS: Record<WallKind, string> = {
  usual: "As the building",
  own: "Its own rules",
  blank: "Blank",
  party: "Party wall",
};

const WALL_SETTINGS: Record<WallKind, Partial<EdgeOverride>> = {
  usual: { facade: undefined, partyWall: undefined },
  own: { facade: {}, partyWall: undefined },
  blank: { facade: false, partyWall: undefined },
  party: { facade: undefined, partyWall: true },
};

export function EdgeFacadeFolder({ building, volume, address }: Props & { address: EdgeAddress }): ReactElement {
  const { facade, partyWall, wallHeight = volume.wallHeight } = overrideAt(volume, address) ?? {};
  const kind = partyWall ? "party" : facade === false ? "blank" : facade ? "own" : "usual";
  const rules = rulesOn(address, volume, building);
  const hasDoor = !!facade && !!facade.door;
  const set = (changes: Partial<EdgeOverride>, gesture?: string): void =>
    editSelected((one) => withOverride(one, address, changes), gesture);
  const setDoor = (isHere: boolean): void => {
    const own = patched(facade || {}, { door: isHere ? {} : undefined });
    set({ facade: Object.keys(own).length > 0 ? own : undefined });
  };
  return (
    <Folder title="Facade of the edge" closed>
      <Select label="Wall is" options={WALL_KINDS} value={kind} onChange={(kind) => set(WALL_SETTINGS[kind])} />
      {partyWall ? (
        <Slider
          label="Up to"
          {...metres(0.1, 24, 0.1)}
          value={partyWall === true ? wallHeight : partyWall}
          onChange={(partyWall, gesture) => set({ partyWall }, gesture)}
          onReset={partyWall !== true && (() => set({ partyWall: true }))}
        />
      ) : (
        facade !== false && <Toggle label="Front door here" value={hasDoor} onChange={setDoor} />
      )}
      {facade && rules && <FacadeRules rules={rules} own={facade} edit={rulesEditAt(address)} hasDoor={hasDoor} />}
    </Folder>
  );
}
