import { Fragment, type ReactElement } from "react";
import type { Building, Material, Role, TextureName } from "../../document/types.js";
import { TEXTURES } from "../../document/vocabulary.js";
import { materialsOf } from "../../mesh/materials.js";
import type { SkeletonPolicies } from "../../skeleton/types.js";
import { withMaterial } from "../edit/settings.js";
import { isPart } from "../edit/volumes.js";
import { editSelected } from "../state/work.js";
import { Colour, Folder, Select } from "./gui.js";
import { capitalised, labelled } from "./scales.js";
import type { Subject } from "./subject.js";

const TEXTURE_NAMES: Record<TextureName, string> = {
  ...labelled(TEXTURES),
  windows: "Plaster with windows",
  "brick-windows": "Brick with windows",
  none: "Plain colour",
};

const setMaterial = (role: Role, changes: Material, gesture?: string): void =>
  editSelected((one) => withMaterial(one, role, changes), gesture);

export function MaterialsFolder({ building, volume }: Subject & { building: Building }): ReactElement {
  const materials = materialsOf(building, volume);
  const roles: Role[] = ["roof", "wall", "gable", "trim", ...(volume.skylights?.length ? (["glass"] as const) : [])];
  const reset = (role: Role, key: keyof Material): false | (() => void) =>
    volume.materials[role]?.[key] !== undefined && (() => setMaterial(role, { [key]: undefined }));
  return (
    <Folder title="Materials">
      {roles.map((role) => (
        <Fragment key={role}>
          {role !== "trim" && role !== "glass" && (
            <Select
              label={capitalised(role)}
              options={TEXTURE_NAMES}
              value={materials[role].texture}
              onChange={(texture) => setMaterial(role, { texture })}
              onReset={isPart(volume) && reset(role, "texture")}
            />
          )}
          <Colour
            label={`${capitalised(role)} colour`}
            value={materials[role].colour}
            onChange={(colour, gesture) => setMaterial(role, { colour }, gesture)}
            onReset={reset(role, "colour")}
          />
        </Fragment>
      ))}
    </Folder>
  );
}

const setPolicy = (changes: SkeletonPolicies): void =>
  editSelected((one) => ({ ...one, policies: { ...one.policies, ...changes } }));

export function AdvancedFolder({ volume: { policies } }: Subject): ReactElement {
  return (
    <Folder title="Advanced" closed>
      <p className="hint">How the skeleton settles ties between edges that come into line as the roof rises.</p>
      <Select
        label="PCE"
        options={{ merge: "Merge faces", separate: "Keep separate" }}
        value={policies.pce ?? "merge"}
        onChange={(pce) => setPolicy({ pce })}
      />
      <Select
        label="Dominance"
        options={{ maxVolume: "Most volume", minVolume: "Least volume" }}
        value={policies.dominance ?? "maxVolume"}
        onChange={(dominance) => setPolicy({ dominance })}
      />
      <Select
        label="Bias"
        options={labelled(["interior", "exterior"])}
        value={policies.bias ?? "interior"}
        onChange={(bias) => setPolicy({ bias })}
      />
    </Folder>
  );
}
