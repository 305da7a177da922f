import type { Point } from "../../geometry/ring.js";
import { scaled } from "../../geometry/vector2.js";
import { deleteSelection, duplicate, nudge, splitSelectedEdge, toggleGable, turnSelection } from "../edit/commands.js";
import { frameSelection, selectAll, selectParent, stepBuilding, stepHandle, stepPart } from "../edit/selecting.js";
import { chooseToOpen } from "../files/picker.js";
import { saveDocument } from "../files/save.js";
import { focusLength, focusPlan, PLAN_SURFACE } from "../plan/focus.js";
import { TOOLS } from "../plan/PlanPane.js";
import { finish, place, shiftCursor, takeBackPoint } from "../plan/sketch.js";
import { chooseTool, placesPoints, useTool } from "../plan/tool.js";
import { gridStep, moveView, useView, zoomView } from "../plan/view.js";
import { toggleFlood } from "../scene/FloodBar.js";
import { showDialog, useScreen } from "../state/screen.js";
import { setSettings, useSettings } from "../state/settings.js";
import { currentWork, redo, undo } from "../state/work.js";

export const COMMAND = /Mac|iP(hone|ad)/.test(navigator.platform) ? "⌘" : "Ctrl";

export interface Shortcut {
  label: string;
  /** Each is a character in upper case or the name of a key, after "Ctrl " if that or Command is held. */
  keys: string[];
  /** How the help writes them, where that differs. */
  shown?: string[];
  /** The keys have another meaning on a control, so they count only while none has the focus. */
  planOnly?: boolean;
  /** `index` is that of the key. */
  run(index: number, shift: boolean): void;
}

export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const PAN_PIXELS = 40;

const drawing = (): boolean => useTool.getState().points.length > 0;
const toggle = (name: "snap" | "dimensions" | "lines") => (): void =>
  setSettings({ [name]: !useSettings.getState()[name] });

export const SHORTCUTS: Record<string, Shortcut[]> = {
  Draw: [
    ...TOOLS.map(({ tool, label, key }) => ({
      label,
      keys: [key],
      run(): void {
        chooseTool(tool);
        focusPlan();
      },
    })),
    { label: "Type a length, or 12 x 8", keys: [..."0123456789"], shown: ["0–9"], run: focusLength },
    { label: "Place a corner at the cursor", keys: [" "], shown: ["Space"], planOnly: true, run: placeAtCursor },
    { label: "Finish the drawing", keys: ["Enter"], planOnly: true, run: () => finish() },
    { label: "Cancel, or select less", keys: ["Escape"], shown: ["Esc"], run: backOut },
  ],
  Edit: [
    {
      label: "Move; Shift for 10×",
      keys: Object.keys(ARROWS),
      shown: ["←", "→", "↑", "↓"],
      planOnly: true,
      run: arrow,
    },
    { label: "Next building; Shift for previous", keys: ["B"], run: (_, shift) => stepBuilding(shift ? -1 : 1) },
    { label: "Next part", keys: ["A"], run: (_, shift) => stepPart(shift ? -1 : 1) },
    { label: "Next edge", keys: ["E"], run: (_, shift) => stepHandle("edge", shift ? -1 : 1) },
    { label: "Next corner", keys: ["N"], run: (_, shift) => stepHandle("corner", shift ? -1 : 1) },
    { label: "Make the edge a gable, or a slope", keys: ["G"], run: toggleGable },
    { label: "Insert a corner in the edge", keys: ["I"], run: () => splitSelectedEdge() },
    { label: "Turn by 15°", keys: ["T"], run: (_, shift) => turnSelection(shift ? -15 : 15) },
    {
      label: "Delete",
      keys: ["Delete", "Backspace"],
      shown: ["Del"],
      run: () => (drawing() ? takeBackPoint() : deleteSelection()),
    },
    { label: "Duplicate", keys: ["Ctrl D"], run: duplicate },
    { label: "Select all", keys: ["Ctrl A"], run: selectAll },
  ],
  View: [
    { label: "Frame the selection", keys: ["F"], run: frameSelection },
    {
      label: "Zoom the plan",
      keys: ["-", "+", "="],
      shown: ["−", "+"],
      run: (index) => zoomView(index > 0 ? 1.4 : 1 / 1.4),
    },
    { label: "Snap", keys: ["S"], run: toggle("snap") },
    { label: "Dimensions", keys: ["D"], run: toggle("dimensions") },
    { label: "Roof lines in 3D", keys: ["K"], run: toggle("lines") },
    { label: "Flood the roof", keys: ["W"], run: toggleFlood },
  ],
  Model: [
    {
      label: "Undo; Shift to redo",
      keys: ["Ctrl Z", "Ctrl Y"],
      shown: ["Ctrl Z"],
      run: (index, shift) => (index > 0 || shift ? redo() : drawing() ? takeBackPoint() : undo()),
    },
    { label: "Open", keys: ["Ctrl O"], run: chooseToOpen },
    { label: "Save", keys: ["Ctrl S"], run: saveDocument },
    { label: "Export", keys: ["Ctrl E"], run: () => showDialog("export") },
    { label: "Help", keys: ["?"], run: () => showDialog("help") },
  ],
};

/** Runs the shortcuts until the function that it returns is called. */
export function followKeys(): () => void {
  // Caught on the way down, since the panels keep key presses to themselves.
  window.addEventListener("keydown", onKey, true);
  return () => window.removeEventListener("keydown", onKey, true);
}

function onKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const command = (event.ctrlKey || event.metaKey) && !event.altKey;
  const key = (command ? "Ctrl " : "") + (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  if (useScreen.getState().dialog || keepsKey(target, key)) return;
  const shortcut = Object.values(SHORTCUTS)
    .flat()
    .find(({ keys }) => keys.includes(key));
  if (!shortcut || (shortcut.planOnly && target !== document.body && target.id !== PLAN_SURFACE)) return;
  // What is being typed belongs in the file that is about to be written.
  if (command && target instanceof HTMLInputElement) target.blur();
  // A digit goes on to the field that it has just given the focus.
  if (shortcut.run !== focusLength) event.preventDefault();
  shortcut.run(shortcut.keys.indexOf(key), event.shiftKey);
}

function keepsKey(target: HTMLElement, key: string): boolean {
  if (target.matches("input:not([type=checkbox], [type=range], [type=color])")) return !/^Ctrl [SOE]$/.test(key);
  return target.matches("select, [data-own-keys]") && !key.startsWith("Ctrl ");
}

function arrow(index: number, shift: boolean): void {
  const heading = scaled(Object.values(ARROWS)[index], shift ? 10 : 1);
  const by = scaled(heading, gridStep(useView.getState().scale));
  if (placesPoints(useTool.getState().tool)) shiftCursor(by);
  else if (currentWork().selected.length > 0) nudge(by);
  else moveView([PAN_PIXELS * heading[0], -PAN_PIXELS * heading[1]], [0, 0]);
}

function placeAtCursor(): void {
  if (!placesPoints(useTool.getState().tool)) return;
  if (!useTool.getState().cursor) shiftCursor([0, 0]);
  place(useTool.getState().cursor!.point);
}

function backOut(): void {
  if (useTool.getState().tool !== "select") chooseTool("select");
  else selectParent();
}
