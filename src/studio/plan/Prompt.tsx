import { TriangleAlert } from "lucide-react";
import { useState, type ReactElement } from "react";
import { MAIN } from "../edit/volumes.js";
import { builtOf, describeFault } from "../models/built.js";
import { soleBuilding, useWork, type Work } from "../state/work.js";
import { focusPlan, LENGTH_FIELD } from "./focus.js";
import { canFinish, finish, placeTyped } from "./sketch.js";
import { chooseTool, useTool, type Tool } from "./tool.js";

/** For each tool, what to do with no point placed, with one, and so on; the last goes for any more. */
const STEPS: Record<Exclude<Tool, "select">, string[]> = {
  outline: [
    "Click to place the first corner",
    "Click the next corner",
    "Click the next corner",
    "Click the first corner to close",
  ],
  rectangle: ["Drag out a rectangle, or click two corners", "Click the opposite corner"],
  courtyard: ["Drag a rectangle inside a building, or click corners", "Click the next corner"],
  "centre-line": ["Click where the centre line starts", "Click the next point"],
  "scale-trace": ["Click one end of a length that you know", "Click its other end", "How long is it?"],
  "move-trace": ["Drag the picture into place"],
};

/** Says what can be done next, and takes typed lengths. */
export function Prompt(): ReactElement | null {
  const tool = useTool((state) => state.tool);
  const points = useTool((state) => state.points);
  const advice = useWork(adviceFor);
  const fault = useWork((work) => {
    const building = soleBuilding(work);
    return building && describeFault(builtOf(building));
  });

  if (tool === "select" && fault) {
    return (
      <div className="prompt card faulty" role="alert">
        <TriangleAlert size={15} />
        <span>{fault}</span>
      </div>
    );
  }
  if (tool === "select") return <div className="prompt advice">{advice}</div>;
  return (
    <div className="prompt card">
      <span role="status">{STEPS[tool][points.length] ?? STEPS[tool].at(-1)}</span>
      {points.length > (tool === "scale-trace" ? 1 : 0) && <LengthField tool={tool} />}
      {canFinish({ tool, points }) && (
        <button className="button primary" onClick={() => finish()}>
          Finish
        </button>
      )}
      <button className="button" onClick={() => chooseTool("select")}>
        {tool === "move-trace" ? "Done" : "Cancel"}
      </button>
    </div>
  );
}

function LengthField({ tool }: { tool: Tool }): ReactElement {
  const [text, setText] = useState("");
  const [unread, setUnread] = useState(false);
  const enter = (): void => {
    if (text.trim() === "") finish();
    else if (!placeTyped(text)) return setUnread(true);
    setText("");
    focusPlan();
  };
  return (
    <input
      id={LENGTH_FIELD}
      className="field"
      aria-label={tool === "rectangle" ? "Width and depth in metres" : "Length in metres"}
      aria-invalid={unread}
      placeholder={tool === "rectangle" ? "12 x 8" : "Length, m"}
      autoComplete="off"
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        setUnread(false);
      }}
      onKeyDown={({ key }) => {
        if (key === "Enter") enter();
        if (key !== "Escape") return;
        setText("");
        focusPlan();
      }}
    />
  );
}

function adviceFor({ document, selected, partIndex, handle }: Work): string {
  if (document.buildings.length === 0) return "Pick a tool to draw, or drop a file here";
  if (selected.length === 0) return "Click a building to edit it · Drag to pan";
  if (selected.length > 1) return "Drag to move · Shift-click to add or remove";
  if (handle?.kind === "corner") return "Drag or use the arrow keys · Delete removes the corner";
  if (handle) return "Drag to push the edge · Double-click to add a corner";
  if (partIndex !== MAIN) return "Drag to move this part alone · Esc for the whole building";
  if (document.buildings[selected[0]].parts?.length) return "Drag to move the whole building · Click a part to edit it";
  return "Drag a corner or an edge · Click a length to type it";
}
