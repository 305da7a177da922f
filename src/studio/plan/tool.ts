import { create } from "zustand";
import type { Extent } from "../../geometry/extent.js";
import type { Point } from "../../geometry/ring.js";
import type { Handle } from "../edit/outline.js";
import type { Snap } from "../edit/snap.js";

import { setSettings, useSettings } from "../state/settings.js";

export type Tool = "select" | "outline" | "rectangle" | "courtyard" | "centre-line" | "scale-trace" | "move-trace";

/** What the pointer would take hold of. */
export type Hover = Handle | { kind: "building" } | { kind: "turn" };

export interface ToolState {
  tool: Tool;
  /** The corners placed so far. */
  points: readonly Point[];
  /** Where the next corner, or the dragged one, would go. */
  cursor?: Snap;
  /** The rectangle being dragged out, to draw or to select. */
  box?: Extent;
  hover?: Hover;
  /** How far the drag under way has moved or turned. */
  readout?: { at: Point; text: string };
}

export const useTool = create<ToolState>(() => ({ tool: "select", points: [] }));

export function chooseTool(tool: Tool): void {
  useTool.setState({ tool, points: [] }, true);
  if (tool !== "select" && useSettings.getState().panes === "model") setSettings({ panes: "both" });
}

export function placesPoints(tool: Tool): boolean {
  return tool !== "select" && tool !== "move-trace";
}

/** The pointer, in metres. */
export interface Pointer {
  point: Point;
  /** How near counts as on: further for a finger than for a mouse. */
  reach: number;
  /** Shift is down. */
  extend: boolean;
  /** Alt is down. */
  free: boolean;
}

/** What a press goes on to do: `move` and `drop` if the pointer travels, `click` if it does not. */
export interface Grip {
  move?(pointer: Pointer): void;
  drop?(): void;
  click?(): void;
}
