import { RotateCw } from "lucide-react";
import type { ReactElement } from "react";
import { isCut } from "../../document/parts.js";
import type { Volume } from "../../document/types.js";
import type { Point } from "../../geometry/ring.js";
import { distance } from "../../geometry/vector2.js";
import { cornerAt, endsOf, type Handle, handlesOf, pathsOf } from "../edit/outline.js";
import { isPart } from "../edit/volumes.js";
import { builtOf } from "../models/built.js";
import { selectedVolumes, soleBuilding, soleVolume, useWork } from "../state/work.js";
import { showsHandles, turnHandle } from "./grips.js";
import { CUT_DASH } from "./paint.js";
import { type Hover, useTool } from "./tool.js";
import { isOnScreen, svgPath, toScreen, useView } from "./view.js";

/** Corners nearer than this many pixels to the next get no handle, which would only hide the outline. */
const CROWDED = 7;

/** What can be taken hold of on the selection. */
export function Handles(): ReactElement | null {
  const view = useView();
  const work = useWork((work) => work);
  const selecting = useTool(({ tool }) => tool === "select");
  const turning = useTool(({ hover }) => hover?.kind === "turn");
  const [building, volume] = [soleBuilding(work), soleVolume(work)];
  const fault = building && builtOf(building).fault;
  if (work.selected.length === 0) return null;
  const [x, y] = toScreen(view, turnHandle(selectedVolumes(work), view.scale));
  return (
    <>
      {volume && (
        <Outline
          volume={volume}
          handle={work.handle}
          faulty={fault !== undefined && (fault.partIndex ?? work.partIndex) === work.partIndex}
          editable={selecting && showsHandles(volume)}
        />
      )}
      {fault?.point && <FaultMark at={toScreen(view, fault.point)} />}
      {selecting && (
        <g className={turning ? "turn-handle hovered" : "turn-handle"} transform={`translate(${x} ${y})`}>
          <circle r={11} />
          <RotateCw x={-6.5} y={-6.5} size={13} />
        </g>
      )}
    </>
  );
}

interface OutlineProps {
  volume: Volume;
  handle?: Handle;
  editable: boolean;
  faulty: boolean;
}

function Outline({ volume, handle, editable, faulty }: OutlineProps): ReactElement {
  const view = useView();
  const hover = useTool(({ hover }) => hover);
  const stateOf = (one: Handle): string => (isHandle(handle, one) ? "selected" : isHandle(hover, one) ? "hovered" : "");
  const roomy = (corner: Handle): boolean =>
    distance(cornerAt(volume, corner), cornerAt(volume, corner, 1)) * view.scale > CROWDED || isHandle(handle, corner);
  const corners = handlesOf(volume, "corner").filter((one) => isOnScreen(view, cornerAt(volume, one)) && roomy(one));
  return (
    <g className={faulty ? "outline faulty" : "outline"}>
      <path
        className={isPart(volume) && !volume.centreLine ? "part" : undefined}
        strokeDasharray={isCut(volume) ? CUT_DASH.join(" ") : undefined}
        d={svgPath(view, pathsOf(volume), !volume.centreLine)}
      />
      {handlesOf(volume, "edge")
        .filter(stateOf)
        .map((edge, i) => (
          <path key={i} className={`edge ${stateOf(edge)}`} d={svgPath(view, [endsOf(volume, edge)])} />
        ))}
      {editable &&
        corners.map((corner) => {
          const [cx, cy] = toScreen(view, cornerAt(volume, corner));
          const key = `${corner.ring}.${corner.index}`;
          return <circle key={key} data-corner={key} className={`corner ${stateOf(corner)}`} cx={cx} cy={cy} r={4.5} />;
        })}
    </g>
  );
}

function FaultMark({ at }: { at: Point }): ReactElement {
  return (
    <g className="fault-mark" transform={`translate(${at.join(" ")})`}>
      <circle r={16} />
      <circle r={8} />
      <path d="M-3-3 3 3M3-3-3 3" />
    </g>
  );
}

function isHandle(some: Hover | undefined, { kind, ring, index }: Handle): boolean {
  return some !== undefined && "ring" in some && some.kind === kind && some.ring === ring && some.index === index;
}
