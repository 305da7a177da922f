import { ChevronLeft, ChevronRight, X } from "lucide-react";
import type { ReactElement } from "react";
import { defaultPitch } from "../../document/defaults.js";
import { LIMITS } from "../../document/limits.js";
import type { EdgeAddress, EdgeOverride } from "../../document/types.js";
import { distance } from "../../geometry/vector2.js";
import { deleteSelectedRing, deleteSelection, replaceSole, splitSelectedEdge, stepHandle } from "../edit/commands.js";
import { cornerAt, endsOf, moveCorner, type Handle, handleName, pathsOf, setEdgeLength } from "../edit/outline.js";
import { uprightProfile } from "../edit/profile.js";
import { entryAt, withKind, withOverride } from "../edit/settings.js";
import { builtProfile, mainSlope } from "../models/section.js";
import { Choice, IconButton } from "../shell/controls.js";
import { currentWork, editSelected, select } from "../state/work.js";
import { ChimneysFolder, DormersFolder } from "./FittingFolders.js";
import { Folder, NumberField, Slider } from "./gui.js";
import { ProfileEditor } from "./ProfileEditor.js";
import { capitalised, metres, PITCHES } from "./scales.js";
import type { Subject } from "./subject.js";

const COORDINATES = [-LIMITS.coordinate, LIMITS.coordinate] as const;

/** The settings of the selected corner or edge. */
export function HandleFolders({ building, model, handle }: Subject & { handle: Handle }): ReactElement {
  const [x, y] = cornerAt(building, handle);
  const address = { ring: handle.ring, edge: handle.index };
  const isEdge = handle.kind === "edge";
  const shapesRoof = isEdge && !building.centreLine;
  return (
    <section className="handle" aria-label={`Selected ${handle.kind}`}>
      <div className="heading">
        <h3>{capitalised(handleName(handle))}</h3>
        <IconButton icon={ChevronLeft} label={`Previous ${handle.kind}`} onClick={() => stepHandle(handle.kind, -1)} />
        <IconButton icon={ChevronRight} label={`Next ${handle.kind}`} onClick={() => stepHandle(handle.kind, 1)} />
        <IconButton icon={X} label="Whole building" keys="Esc" onClick={() => select(currentWork().selected)} />
      </div>
      {shapesRoof && <EdgeRoof building={building} model={model} address={address} />}
      {isEdge ? (
        <NumberField
          label="Length"
          limits={[0.01, LIMITS.length]}
          value={distance(...endsOf(building, handle))}
          onChange={(length, gesture) => replaceSole(setEdgeLength(building, handle, length), handle, gesture)}
        />
      ) : (
        <>
          <NumberField
            label="East"
            limits={COORDINATES}
            value={x}
            onChange={(x, gesture) => replaceSole(moveCorner(building, handle, [x, y]), handle, gesture)}
          />
          <NumberField
            label="North"
            limits={COORDINATES}
            value={y}
            onChange={(y, gesture) => replaceSole(moveCorner(building, handle, [x, y]), handle, gesture)}
          />
        </>
      )}
      <div className="buttons">
        <button className="button" onClick={() => (isEdge ? splitSelectedEdge() : deleteSelection())}>
          {isEdge ? "Insert a corner" : "Delete the corner"}
        </button>
        {pathsOf(building).length > 1 && (
          <button className="button" onClick={deleteSelectedRing}>
            Delete the {building.centreLine ? "line" : "ring"}
          </button>
        )}
      </div>
      {shapesRoof && <EdgeFolders building={building} model={model} address={address} />}
    </section>
  );
}

type EdgeProps = Subject & { address: EdgeAddress };

function override(address: EdgeAddress, changes: Partial<EdgeOverride>, gesture?: string): void {
  editSelected((one) => withOverride(one, address, changes), gesture);
}

function EdgeRoof({ building: { edges, roof }, model, address }: EdgeProps): ReactElement {
  const own = entryAt(edges, address);
  const slope = model && mainSlope(model.solid, address);
  const reset = (key: keyof EdgeOverride): false | (() => void) =>
    own?.[key] !== undefined && (() => override(address, { [key]: undefined }));
  return (
    <>
      <Choice
        label="Kind of edge"
        options={{ auto: "As the roof", hip: "Slope", gable: "Gable" }}
        value={own?.kind ?? (own?.pitch || own?.profile ? "hip" : "auto")}
        onChange={(kind) => editSelected((one) => withKind(one, address, kind === "auto" ? undefined : kind))}
      />
      <Slider
        label="Pitch"
        {...PITCHES}
        value={
          own?.pitch ??
          slope?.pitch ??
          (model ? (roof.shape === "flat" ? 0 : 90) : (roof.pitch ?? defaultPitch(roof.shape)))
        }
        onChange={(pitch, gesture) => override(address, { kind: "hip", pitch, profile: undefined }, gesture)}
        onReset={reset("pitch")}
      />
      <Slider
        label="Overhang"
        {...metres(0, 2)}
        value={own?.overhang ?? (slope ? roof.overhang : (roof.vergeOverhang ?? roof.overhang))}
        onChange={(overhang, gesture) => override(address, { overhang }, gesture)}
        onReset={reset("overhang")}
      />
    </>
  );
}

function EdgeFolders({ building, model, address }: EdgeProps): ReactElement {
  const own = entryAt(building.edges, address);
  // A gable has no section to draw, and nothing can stand on it.
  const slopes = !model || mainSlope(model.solid, address) !== undefined;
  const isGable = !slopes && building.roof.shape !== "flat";
  return (
    <>
      {(slopes || own?.profile) && (
        <Folder title="Profile over the edge">
          <ProfileEditor
            key={`${address.ring}.${address.edge}`}
            label="Edge profile"
            own={own?.profile}
            usual={model ? builtProfile(model, address) : uprightProfile(3)}
            onChange={(profile, gesture) => override(address, { profile }, gesture)}
          />
        </Folder>
      )}
      {(slopes || entryAt(building.dormers, address)) && <DormersFolder building={building} address={address} />}
      {(!isGable || entryAt(building.chimneys, address)) && <ChimneysFolder building={building} address={address} />}
      <Folder title="Wall under the edge" closed>
        <ProfileEditor
          key={`${address.ring}.${address.edge}`}
          label="Edge wall profile"
          wall
          own={own?.wallProfile}
          usual={building.wallProfile ?? uprightProfile((model?.solid ?? building).wallHeight)}
          onChange={(wallProfile, gesture) => override(address, { wallProfile }, gesture)}
        />
      </Folder>
    </>
  );
}
