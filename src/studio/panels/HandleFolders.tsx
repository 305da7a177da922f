import { ChevronLeft, ChevronRight, X } from "lucide-react";
import type { ReactElement } from "react";
import { defaultPitch } from "../../document/defaults.js";
import { LIMITS } from "../../document/limits.js";
import type { EdgeAddress, EdgeOverride } from "../../document/types.js";
import { distance } from "../../geometry/vector2.js";
import { deleteSelectedRing, deleteSelection, replaceSole, splitSelectedEdge } from "../edit/commands.js";
import { isCrossGable, isOnEdge, overrideAt } from "../edit/entries.js";
import { hasWalls } from "../edit/facade.js";
import {
  addressOf,
  cornerAt,
  endsOf,
  moveCorner,
  type Handle,
  handleName,
  pathsOf,
  setEdgeLength,
} from "../edit/outline.js";
import { uprightProfile } from "../edit/profile.js";
import { stepHandle } from "../edit/selecting.js";
import { withKind, withOverride } from "../edit/settings.js";
import { builtProfile, mainSlope } from "../models/section.js";
import { Choice, IconButton } from "../shell/controls.js";
import { editSelected, selectHandle } from "../state/work.js";
import { ChimneysFolder, CrossGablesFolder, DormersFolder, SkylightsFolder } from "./FittingFolders.js";
import { Folder, NumberField, Slider } from "./gui.js";
import { EdgeFacadeFolder } from "./FacadeFolders.js";
import { OpeningsFolder } from "./OpeningsFolder.js";
import { ProfileEditor } from "./ProfileEditor.js";
import { capitalised, metres, PITCHES } from "./scales.js";
import type { Subject } from "./subject.js";

const COORDINATES = [-LIMITS.coordinate, LIMITS.coordinate] as const;

/** The settings of the selected corner or edge. */
export function HandleFolders({ building, volume, model, handle }: Subject & { handle: Handle }): ReactElement {
  const [x, y] = cornerAt(volume, handle);
  const address = addressOf(handle);
  const isEdge = handle.kind === "edge";
  const shapesRoof = isEdge && !volume.centreLine;
  return (
    <section className="handle" aria-label={`Selected ${handle.kind}`}>
      <div className="heading">
        <h3>{capitalised(handleName(handle))}</h3>
        <IconButton icon={ChevronLeft} label={`Previous ${handle.kind}`} onClick={() => stepHandle(handle.kind, -1)} />
        <IconButton icon={ChevronRight} label={`Next ${handle.kind}`} onClick={() => stepHandle(handle.kind, 1)} />
        <IconButton icon={X} label={`Leave the ${handle.kind}`} keys="Esc" onClick={() => selectHandle()} />
      </div>
      {shapesRoof && <EdgeRoof building={building} volume={volume} model={model} address={address} />}
      {isEdge ? (
        <NumberField
          label="Length"
          limits={[0.01, LIMITS.length]}
          value={distance(...endsOf(volume, handle))}
          onChange={(length, gesture) => replaceSole(setEdgeLength(volume, handle, length), handle, gesture)}
        />
      ) : (
        <>
          <NumberField
            label="East"
            limits={COORDINATES}
            value={x}
            onChange={(x, gesture) => replaceSole(moveCorner(volume, handle, [x, y]), handle, gesture)}
          />
          <NumberField
            label="North"
            limits={COORDINATES}
            value={y}
            onChange={(y, gesture) => replaceSole(moveCorner(volume, handle, [x, y]), handle, gesture)}
          />
        </>
      )}
      <div className="buttons">
        <button className="button" onClick={() => (isEdge ? splitSelectedEdge() : deleteSelection())}>
          {isEdge ? "Insert a corner" : "Delete the corner"}
        </button>
        {pathsOf(volume).length > 1 && (
          <button className="button" onClick={deleteSelectedRing}>
            Delete the {volume.centreLine ? "line" : "ring"}
          </button>
        )}
      </div>
      {shapesRoof && <EdgeFolders building={building} volume={volume} model={model} address={address} />}
    </section>
  );
}

type EdgeProps = Subject & { address: EdgeAddress };

function override(address: EdgeAddress, changes: Partial<EdgeOverride>, gesture?: string): void {
  editSelected((one) => withOverride(one, address, changes), gesture);
}

function EdgeRoof({ volume, model, address }: EdgeProps): ReactElement {
  const { roof } = volume;
  const own = overrideAt(volume, address);
  const slope = model && mainSlope(model.solid, address);
  const reset = (key: keyof EdgeOverride): false | (() => void) =>
    own?.[key] !== undefined && (() => override(address, { [key]: undefined }));
  return (
    <>
      <Choice
        label="Kind of edge"
        options={{ auto: "As the roof", hip: "Slope", gable: "Gable", join: "Join" }}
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
      <Slider
        label="Eave height"
        {...metres(0, 24, 0.1)}
        value={own?.wallHeight ?? (model?.solid ?? volume).wallHeight}
        onChange={(wallHeight, gesture) => override(address, { wallHeight }, gesture)}
        onReset={reset("wallHeight")}
      />
    </>
  );
}

function EdgeFolders({ building, volume, model, address }: EdgeProps): ReactElement {
  const own = overrideAt(volume, address);
  // A gable has no section to draw, and only a chimney can stand on it.
  const slopes = !model || mainSlope(model.solid, address) !== undefined;
  const isGable = !slopes && volume.roof.shape !== "flat";
  const has = (entries: EdgeAddress[] = []): boolean => entries.some((entry) => isOnEdge(entry, address));
  return (
    <>
      {(slopes || has(volume.edges.filter(isCrossGable))) && <CrossGablesFolder volume={volume} address={address} />}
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
      {(slopes || has(volume.dormers)) && <DormersFolder volume={volume} address={address} />}
      {(!isGable || has(volume.skylights)) && <SkylightsFolder volume={volume} address={address} />}
      <ChimneysFolder volume={volume} address={address} />
      {hasWalls(volume) && <EdgeFacadeFolder building={building} volume={volume} address={address} />}
      {hasWalls(volume) && <OpeningsFolder building={building} volume={volume} address={address} />}
      <Folder title="Wall under the edge" closed>
        <ProfileEditor
          key={`${address.ring}.${address.edge}`}
          label="Edge wall profile"
          wall
          own={own?.wallProfile}
          usual={volume.wallProfile ?? uprightProfile(own?.wallHeight ?? (model?.solid ?? volume).wallHeight)}
          onChange={(wallProfile, gesture) => override(address, { wallProfile }, gesture)}
        />
      </Folder>
    </>
  );
}
