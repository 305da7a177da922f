import { ImagePlus, Magnet, Minus, MousePointer2, Navigation2, Pentagon, Plus, Route, Ruler, Scan } from "lucide-react";
import { Square, SquareSquare, type LucideIcon } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { extentOfAll } from "../edit/placing.js";
import { frameSelection } from "../edit/selecting.js";
import { chooseTrace } from "../files/picker.js";
import { IconButton } from "../shell/controls.js";
import { useScreen } from "../state/screen.js";
import { setSettings, useSettings } from "../state/settings.js";
import { Dimensions } from "./Dimensions.js";
import { focusPlan, PLAN_SURFACE } from "./focus.js";
import { Handles } from "./Handles.js";
import { OverlayLabels } from "./OverlayLabels.js";
import { PlanCanvas } from "./PlanCanvas.js";
import { followPointers } from "./pointers.js";
import { Prompt } from "./Prompt.js";
import { SketchMarks } from "./SketchMarks.js";
import { chooseTool, useTool, type Tool } from "./tool.js";
import { fitView, gridStep, resizeView, useView, zoomView } from "./view.js";

export const TOOLS: { tool: Tool; label: string; key: string; icon: LucideIcon }[] = [
  { tool: "select", label: "Select", key: "V", icon: MousePointer2 },
  { tool: "outline", label: "Draw an outline", key: "P", icon: Pentagon },
  { tool: "rectangle", label: "Draw a rectangle", key: "R", icon: Square },
  { tool: "courtyard", label: "Cut a courtyard", key: "C", icon: SquareSquare },
  { tool: "centre-line", label: "Draw a centre line", key: "L", icon: Route },
];

export function PlanPane(): ReactElement {
  return (
    <section className="pane plan" aria-label="Plan">
      <Surface />
      <OverlayLabels />
      <Toolbox />
      <ViewButtons />
      <ScaleBar />
      <div className="north" role="img" aria-label="North is up">
        <Navigation2 size={13} />N
      </div>
      <Prompt />
    </section>
  );
}

function Surface(): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const cursor = useTool(({ tool, hover }) => (tool === "select" ? hover?.kind : tool));
  const framed = useScreen((screen) => screen.framed);

  useEffect(() => {
    const element = surface.current!;
    const stop = new AbortController();
    followPointers(element, stop.signal);
    const observer = new ResizeObserver(() => resizeView([element.clientWidth, element.clientHeight]));
    observer.observe(element);
    return () => {
      stop.abort();
      observer.disconnect();
    };
  }, []);
  useEffect(() => fitView(extentOfAll(framed)), [framed]);

  return (
    <div
      ref={surface}
      id={PLAN_SURFACE}
      className="fill surface"
      data-cursor={cursor}
      tabIndex={0}
      role="application"
      aria-label="Plan editor. Press the question mark for its keys."
    >
      <PlanCanvas />
      <svg className="fill" aria-hidden>
        <Handles />
        <SketchMarks />
      </svg>
      <Dimensions />
    </div>
  );
}

function Toolbox(): ReactElement {
  const current = useTool(({ tool }) => tool);
  const choose = (tool: Tool): void => {
    chooseTool(tool);
    focusPlan();
  };
  return (
    <div className="card toolbox" role="group" aria-label="Tools">
      {TOOLS.map(({ tool, label, key, icon }) => (
        <IconButton
          key={tool}
          {...{ icon, label }}
          keys={key}
          pressed={tool === current}
          onClick={() => choose(tool)}
        />
      ))}
      <hr />
      <IconButton icon={ImagePlus} label="Trace a picture" onClick={chooseTrace} />
    </div>
  );
}

function ViewButtons(): ReactElement {
  const snap = useSettings((settings) => settings.snap);
  const dimensions = useSettings((settings) => settings.dimensions);
  return (
    <div className="card bar top-right" role="group" aria-label="Plan view">
      <IconButton icon={Magnet} label="Snap" keys="S" pressed={snap} onClick={() => setSettings({ snap: !snap })} />
      <IconButton
        icon={Ruler}
        label="Dimensions"
        keys="D"
        pressed={dimensions}
        onClick={() => setSettings({ dimensions: !dimensions })}
      />
      <hr />
      <IconButton icon={Minus} label="Zoom out" keys="−" onClick={() => zoomView(1 / 1.4)} />
      <IconButton icon={Plus} label="Zoom in" keys="+" onClick={() => zoomView(1.4)} />
      <IconButton icon={Scan} label="Frame the selection" keys="F" onClick={frameSelection} />
    </div>
  );
}

function ScaleBar(): ReactElement {
  const scale = useView((view) => view.scale);
  const metres = gridStep(scale, 24);
  return (
    <div className="scale-bar" style={{ width: metres * scale }}>
      <span>{metres >= 1000 ? `${metres / 1000} km` : `${metres} m`}</span>
    </div>
  );
}
