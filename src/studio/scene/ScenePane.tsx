import { Canvas, useThree } from "@react-three/fiber";
import { Camera, Scan, Spline, Waves } from "lucide-react";
import { useLayoutEffect, useMemo, type ReactElement } from "react";
import { NeutralToneMapping } from "three";
import { frameSelection } from "../edit/selecting.js";
import { useStage } from "../models/stage.js";
import { Choice, IconButton } from "../shell/controls.js";
import { Guard } from "../shell/Guard.js";
import { useScreen } from "../state/screen.js";
import { setSettings, useSettings } from "../state/settings.js";
import { currentWork } from "../state/work.js";
import { Buildings } from "./Buildings.js";
import { CameraRig } from "./CameraRig.js";
import { FloodBar, toggleFlood } from "./FloodBar.js";
import { Legend } from "./Legend.js";
import { Markings } from "./Markings.js";
import { savePicture, takePicturesWith } from "./picture.js";
import { Rig } from "./rig.js";
import { boxAround } from "./space.js";
import { Surroundings } from "./Surroundings.js";

export function ScenePane(): ReactElement {
  const flood = useScreen((screen) => screen.flood);
  return (
    <section className="pane scene" aria-label="3D view">
      <Guard what="The 3D view, which needs WebGL 2,">
        <Canvas
          frameloop="demand"
          shadows="percentage"
          gl={{ toneMapping: NeutralToneMapping }}
          onCreated={takePicturesWith}
        >
          <Scene />
        </Canvas>
      </Guard>
      <SceneButtons flooded={flood !== undefined} />
      <div className="scene-foot">
        {flood !== undefined && <FloodBar height={flood} />}
        <Legend />
      </div>
    </section>
  );
}

function Scene(): ReactElement {
  const view = useScreen((screen) => screen.view);
  const stage = useStage();
  const invalidate = useThree((state) => state.invalidate);
  const rig = useMemo(() => new Rig(view), [view]);
  const site = useMemo(() => boxAround(currentWork().document.buildings), [stage]);
  useLayoutEffect(() => invalidate(), [stage, invalidate]);
  return (
    <>
      <CameraRig rig={rig} site={site} />
      <Surroundings rig={rig} site={site} />
      <Buildings />
      <Markings site={site} />
    </>
  );
}

function SceneButtons({ flooded }: { flooded: boolean }): ReactElement {
  const view = useScreen((screen) => screen.view);
  const lines = useSettings((settings) => settings.lines);
  return (
    <>
      <div className="card bar top-left">
        <Choice
          label="Camera"
          options={{ orbit: "Orbit", top: "Top", front: "Front" }}
          value={view}
          onChange={(view) => useScreen.setState({ view })}
        />
        <IconButton icon={Scan} label="Frame in 3D" keys="F" onClick={frameSelection} />
      </div>
      <div className="card bar top-right" role="group" aria-label="3D view options">
        <IconButton
          icon={Spline}
          label="Roof lines"
          keys="K"
          pressed={lines}
          onClick={() => setSettings({ lines: !lines })}
        />
        <IconButton icon={Waves} label="Flood the roof" keys="W" pressed={flooded} onClick={toggleFlood} />
        <IconButton icon={Camera} label="Save a picture" onClick={savePicture} />
      </div>
    </>
  );
}
