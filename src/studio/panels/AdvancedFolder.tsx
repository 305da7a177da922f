import type { ReactElement } from "react";
import type { SkeletonPolicies } from "../../skeleton/types.js";
import { editSelected } from "../state/work.js";
import { Folder, Select } from "./gui.js";
import { labelled } from "./scales.js";
import type { Subject } from "./subject.js";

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
