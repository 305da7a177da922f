import { RotateCw } from "lucide-react";
import type { ReactElement } from "react";
import type { Building } from "../../document/types.js";
import type { Point } from "../../geometry/ring.js";
import { distance } from "../../geometry/vector2.js";
import { cornerAt, endsOf, type Handle, handlesOf, pathsOf } from "../edit/outline.js";
import { builtOf } from "../models/built.js";
import { selectedBuildings, soleBuilding, useWork } from "../state/work.js";
import { showsHandles, turnHandle } from "./grips.js";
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
  const building = soleBuilding(work);
  if (work.selected.length === 0) return null;
  const [x, y] = toScreen(view, turnHandle(selectedBuildings(work), view.scale));
  return (
    <>
      {building && <Outline building={building} handle={work.handle} editable={selecting && showsHandles(building)} />}
      {selecting && (
        <g className={turning ? "turn-handle hovered" : "turn-handle"} transform={`translate(${x} ${y})`}>
          <circle r={11} />
          <RotateCw x={-6.5} y={-6.5} size={13} />
        </g>
      )}
    </>
  );
}

function Outline({
  building,
  handle,
  editable,
}: {
  building: Building;
  handle?: Handle;
  editable: boolean;
}): ReactElement {
  const view = useView();
  const hover = useTool(({ hover }) => hover);
  const { fault } = builtOf(building);
  const stateOf = (one: Handle): string => (isHandle(handle, one) ? "selected" : isHandle(hover, one) ? "hovered" : "");
  const roomy = (corner: Handle): boolean =>
    distance(cornerAt(building, corner), cornerAt(building, corner, 1)) * view.scale > CROWDED ||
    isHandle(handle, corner);
  const corners = handlesOf(building, "corner").filter(
    (one) => isOnScreen(view, cornerAt(building, one)) && roomy(one),
  );
  return (
    <g className={fault ? "outline faulty" : "outline"}>
      <path d={svgPath(view, pathsOf(building), !building.centreLine)} />
      {handlesOf(building, "edge")
        .filter(stateOf)
        .map((edge, i) => (
          <path key={i} className={`edge ${stateOf(edge)}`} d={svgPath(view, [endsOf(building, edge)])} />
        ))}
      {editable &&
        corners.map((corner) => {
          const [cx, cy] = toScreen(view, cornerAt(building, corner));
          const key = `${corner.ring}.${corner.index}`;
          return <circle key={key} data-corner={key} className={`corner ${stateOf(corner)}`} cx={cx} cy={cy} r={4.5} />;
        })}
      {fault?.point && <FaultMark at={toScreen(view, fault.point)} />}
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
