import type { ReactElement } from "react";
import { POST_DEFAULTS, storeyCount } from "../../document/defaults.js";
import { LIMITS } from "../../document/limits.js";
import type { Volume } from "../../document/types.js";
import { dropCentreLines } from "../edit/commands.js";
import { withBaseHeight } from "../edit/placing.js";
import { uprightProfile } from "../edit/profile.js";
import { withFields, withStoreys, withWallHeight } from "../edit/settings.js";
import { editSelected } from "../state/work.js";
import { Folder, Slider, Toggle } from "./gui.js";
import { ProfileEditor } from "./ProfileEditor.js";
import { metres } from "./scales.js";
import type { Subject } from "./subject.js";

const set = (changes: Partial<Volume>, gesture?: string): void =>
  editSelected((one) => withFields(one, changes), gesture);
const setWidth = (width: number, gesture: string): void =>
  editSelected((one) => (one.centreLine ? { ...one, centreLine: { ...one.centreLine, width } } : one), gesture);

export function WallFolders({ volume, model }: Subject): ReactElement {
  // Where the volume states its whole height, the walls are what the roof leaves.
  const wallHeight = volume.height === undefined ? volume.wallHeight : (model?.solid.wallHeight ?? volume.height);
  return (
    <>
      <Folder title="Walls">
        {volume.centreLine && (
          <Slider label="Width" {...metres(0.5, 20, 0.5)} value={volume.centreLine.width} onChange={setWidth} />
        )}
        <Slider
          label="Wall height"
          {...metres(0, 24, 0.1)}
          value={wallHeight}
          onChange={(wallHeight, gesture) => editSelected((one) => withWallHeight(one, wallHeight), gesture)}
        />
        <Slider
          label="Storeys"
          range={[1, 10, 1]}
          limits={[1, LIMITS.storeys]}
          value={storeyCount(volume, wallHeight)}
          onChange={(storeys, gesture) => editSelected((one) => withStoreys(one, Math.round(storeys)), gesture)}
          onReset={
            volume.storeys !== undefined &&
            !volume.leftToStyle?.includes("storeys") &&
            (() => set({ storeys: undefined }))
          }
        />
        <Slider
          label="Base height"
          {...metres(0, 24, 0.1)}
          limits={[-LIMITS.length, LIMITS.length]}
          value={volume.baseHeight}
          onChange={(baseHeight, gesture) => editSelected((one) => withBaseHeight(one, baseHeight), gesture)}
        />
        <Toggle label="Roof only" value={volume.roofOnly} onChange={(roofOnly) => set({ roofOnly })} />
        {volume.roofOnly && <Posts volume={volume} />}
        {volume.centreLine && (
          <div className="buttons">
            <button className="button" title="To shape its edges one by one" onClick={dropCentreLines}>
              Turn into an outline
            </button>
          </div>
        )}
      </Folder>
      <Folder title="Wall profile" closed>
        <ProfileEditor
          label="Wall profile"
          wall
          own={volume.wallProfile}
          usual={uprightProfile(wallHeight)}
          onChange={(wallProfile, gesture) => set({ wallProfile }, gesture)}
        />
      </Folder>
    </>
  );
}

function Posts({ volume: { posts = false, postSpacing, postWidth } }: { volume: Volume }): ReactElement {
  return (
    <>
      <Toggle label="Posts" value={posts} onChange={(on) => set({ posts: on || undefined })} />
      {posts && (
        <>
          <Slider
            label="Post spacing"
            {...metres(0.5, 8, 0.1)}
            value={postSpacing ?? POST_DEFAULTS.postSpacing}
            onChange={(postSpacing, gesture) => set({ postSpacing }, gesture)}
            onReset={postSpacing !== undefined && (() => set({ postSpacing: undefined }))}
          />
          <Slider
            label="Post width"
            {...metres(0.05, 0.8, 0.01)}
            value={postWidth ?? POST_DEFAULTS.postWidth}
            onChange={(postWidth, gesture) => set({ postWidth }, gesture)}
            onReset={postWidth !== undefined && (() => set({ postWidth: undefined }))}
          />
        </>
      )}
    </>
  );
}
