import type { ReactElement } from "react";
import { defaultPitch } from "../../document/defaults.js";
import { LIMITS } from "../../document/limits.js";
import type { Roof, RoofShape } from "../../document/types.js";
import { COVERINGS, ROOF_SHAPES } from "../../document/vocabulary.js";
import { hasGables } from "../../roof/shapes/roof-surface.js";
import { DEGREE } from "../../geometry/vector2.js";
import { withoutInferredGables, withRoof } from "../edit/settings.js";
import { angleOf, clamp, roundTo } from "../edit/vector.js";
import { builtProfile, mainSlope, riseOf } from "../models/section.js";
import { editSelected } from "../state/work.js";
import { Folder, Select, Slider, Toggle } from "./gui.js";
import { ProfileEditor } from "./ProfileEditor.js";
import { labelled, metres, PITCHES } from "./scales.js";
import { ShapePicker } from "./ShapePicker.js";
import type { Subject } from "./subject.js";

const SHAPES = labelled(ROOF_SHAPES);
/** The shapes that are the same from every side, and those that are cut by planes which face one way. */
const ALL_ROUND: readonly RoofShape[] = ["flat", "hipped", "mansard", "pyramidal", "cone", "dome", "onion"];
const FACING: readonly RoofShape[] = ["skillion", "butterfly", "sawtooth", "saltbox"];

const takesGables = (shape: RoofShape): boolean => hasGables(shape) || shape === "hipped" || shape === "mansard";
const setRoof = (changes: Partial<Roof>, gesture?: string): void =>
  editSelected((one) => withRoof(one, changes), gesture);
const setShape = (shape: RoofShape): void =>
  editSelected((one) => {
    // A pitch that suits a gable makes a cliff of a skillion, so it is kept only between shapes that are alike.
    const alike = defaultPitch(shape) === defaultPitch(one.roof.shape);
    return withRoof(takesGables(shape) ? one : withoutInferredGables(one), {
      shape,
      profile: undefined,
      ...(!alike && { pitch: undefined }),
    });
  });

export function RoofFolders({ volume: { roof, leftToStyle }, model }: Subject): ReactElement {
  const slope = model && mainSlope(model.solid);
  const rise = model ? riseOf(model) : (roof.height ?? 0);
  const section = slope && builtProfile(model);
  // A style's own profile and flat top give way to a stated pitch.
  const drawn = roof.profile !== undefined && !leftToStyle?.includes("profile");
  const flat = roof.shape === "flat" && !drawn;
  const pitch = roof.pitch ?? defaultPitch(roof.shape);
  const uncut = { cutOff: undefined, ...(leftToStyle && { pitch }) };
  const bind =
    <Key extends keyof Roof>(key: Key) =>
    (value: Roof[Key], gesture: string) =>
      setRoof({ [key]: value }, gesture);
  const reset = (key: keyof Roof): false | (() => void) =>
    roof[key] !== undefined && !leftToStyle?.includes(key) && (() => setRoof({ [key]: undefined }));
  return (
    <>
      <Folder title="Roof">
        <Select label="Shape" options={SHAPES} value={roof.shape} onChange={setShape} />
        <ShapePicker value={roof.shape} onChange={setShape} />
        {flat ? (
          <Slider label="Parapet" {...metres(0, 2)} value={roof.parapet} onChange={bind("parapet")} />
        ) : (
          <>
            <Slider
              label="Pitch"
              {...PITCHES}
              value={
                section && (roof.profile ?? roof.height) !== undefined
                  ? angleOf([0, 0], section[section.length - 1])
                  : pitch
              }
              disabled={drawn}
              onChange={(pitch, gesture) => setRoof({ pitch, height: undefined }, gesture)}
            />
            <Slider
              label="Roof height"
              {...metres(0.1, 12, 0.1)}
              value={roof.height ?? rise}
              disabled={drawn}
              onChange={bind("height")}
              onReset={reset("height")}
            />
          </>
        )}
        <Slider label="Overhang" {...metres(0, 2)} value={roof.overhang} onChange={bind("overhang")} />
        {FACING.includes(roof.shape) && (
          <Slider
            label="Faces"
            range={[0, 360, 5]}
            unit="°"
            value={roof.direction ?? slope?.bearing ?? 0}
            onChange={bind("direction")}
            onReset={reset("direction")}
          />
        )}
        {!FACING.includes(roof.shape) && !ALL_ROUND.includes(roof.shape) && (
          <Select
            label="Ridge"
            options={{ along: "Along the plan", across: "Across the plan" }}
            value={roof.orientation}
            onChange={(orientation) =>
              editSelected((one) => withRoof(withoutInferredGables(one), { orientation, direction: undefined }))
            }
          />
        )}
        {!flat && (
          <Select
            label="Covering"
            options={{ ...labelled(COVERINGS), none: "Texture only" }}
            value={roof.covering ?? "none"}
            onChange={(covering) => setRoof({ covering })}
          />
        )}
        {roof.shape === "sawtooth" && (
          <Slider label="Tooth width" {...metres(0.5, 15, 0.5)} value={roof.toothWidth} onChange={bind("toothWidth")} />
        )}
      </Folder>
      <Folder title="Eaves and ridges" closed>
        <Slider
          label="Verge"
          {...metres(0, 2)}
          value={roof.vergeOverhang ?? roof.overhang}
          onChange={bind("vergeOverhang")}
          onReset={reset("vergeOverhang")}
        />
        <Slider label="Fascia" {...metres(0.05, 0.6)} value={roof.thickness} onChange={bind("thickness")} />
        {!flat && (
          <Toggle
            label="Flat top"
            value={roof.cutOff !== undefined}
            onChange={(on) => setRoof(on ? { cutOff: clamp(roundTo(0.6 * rise, 0.1), 0.1, LIMITS.length) } : uncut)}
          />
        )}
        {!flat && roof.cutOff !== undefined && (
          <Slider label="Cut off at" {...metres(0.1, 12, 0.1)} value={roof.cutOff} onChange={bind("cutOff")} />
        )}
        <Toggle label="Ridge caps" value={roof.caps} onChange={bind("caps")} />
      </Folder>
      <Folder title="Roof profile" closed>
        <ProfileEditor
          label="Roof profile"
          own={roof.profile}
          usual={section ?? [[2, 2 * Math.tan(pitch * DEGREE)]]}
          onChange={(profile, gesture) => setRoof({ profile, height: undefined }, gesture)}
        />
      </Folder>
    </>
  );
}
