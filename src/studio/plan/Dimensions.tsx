import { useState, type ReactElement } from "react";
import { LIMITS } from "../../document/limits.js";
import type { Volume } from "../../document/types.js";
import type { Point } from "../../geometry/ring.js";
import { distance, midpoint, moved } from "../../geometry/vector2.js";
import { replaceSole } from "../edit/commands.js";
import { overrideAt } from "../edit/entries.js";
import { formatNumber, parseLengths } from "../edit/numbers.js";
import { addressOf, endsOf, type Handle, handleName, handlesOf, setEdgeLength } from "../edit/outline.js";
import { outwardOf } from "../edit/pick.js";
import { angleOf } from "../edit/vector.js";
import { builtOf } from "../models/built.js";
import { useSettings } from "../state/settings.js";
import { soleBuilding, soleVolume, useWork } from "../state/work.js";
import { useTool } from "./tool.js";
import { isOnScreen, toScreen, useView, type View } from "./view.js";

// In pixels: the shortest edge that gets a dimension, how far from the eaves it stands, how much of an overhang it
// makes way for, and the room that it needs.
const SHORTEST = 38;
const STAND_OFF = 16;
const MAX_EAVES = 40;
const APART = 28;

/** The length of each edge of the volume being edited. A click on one lets it be typed. */
export function Dimensions(): ReactElement | null {
  const view = useView();
  const building = useWork(soleBuilding);
  const volume = useWork(soleVolume);
  const wanted = useSettings(({ dimensions }) => dimensions);
  const selecting = useTool(({ tool }) => tool === "select");
  if (!building || !volume || !wanted || !selecting || builtOf(building).fault) return null;
  return (
    <div className="fill dimensions">
      {placesFor(volume, view).map(({ edge, at }) => (
        <Dimension key={`${edge.ring}.${edge.index}`} volume={volume} edge={edge} at={at} />
      ))}
    </div>
  );
}

/** The pixel at which each length is written. Of two that would run into each other, the longer edge's stays. */
function placesFor(volume: Volume, view: View): { edge: Handle; at: Point }[] {
  const lengthOf = (edge: Handle): number => distance(...endsOf(volume, edge));
  const edges = handlesOf(volume, "edge")
    .filter((edge) => lengthOf(edge) * view.scale >= SHORTEST && isOnScreen(view, midpoint(...endsOf(volume, edge))))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  const places: { edge: Handle; at: Point }[] = [];
  for (const edge of edges) {
    const { overhang = volume.roof.overhang } = overrideAt(volume, addressOf(edge)) ?? {};
    const standOff = STAND_OFF + (volume.centreLine ? 0 : Math.min(overhang * view.scale, MAX_EAVES));
    const at = toScreen(view, moved(midpoint(...endsOf(volume, edge)), outwardOf(volume, edge), standOff / view.scale));
    if (places.every((other) => distance(other.at, at) > APART)) places.push({ edge, at });
  }
  return places.sort((a, b) => a.edge.ring - b.edge.ring || a.edge.index - b.edge.index);
}

function Dimension({ volume, edge, at: [left, top] }: { volume: Volume; edge: Handle; at: Point }): ReactElement {
  const [typing, setTyping] = useState(false);
  const ends = endsOf(volume, edge);
  const text = formatNumber(distance(...ends), 2).replaceAll(",", "");
  const label = `Length of ${handleName(edge)}`;

  if (!typing) {
    // Turned along its edge, to be read from below or from the right.
    const rotate = `${-(((angleOf(...ends) + 449.9) % 180) - 89.9)}deg`;
    return (
      <button aria-label={`${label}: ${text} m`} style={{ left, top, rotate }} onClick={() => setTyping(true)}>
        {text}
      </button>
    );
  }
  return (
    <input
      aria-label={label}
      style={{ left, top }}
      inputMode="decimal"
      autoFocus
      defaultValue={text}
      onFocus={({ target }) => target.select()}
      onKeyDown={({ key, currentTarget }) => {
        if (key === "Escape") currentTarget.value = text;
        if (key === "Enter" || key === "Escape") currentTarget.blur();
      }}
      onBlur={({ target: { value } }) => {
        const [length] = parseLengths(value, LIMITS.length);
        if (length && value !== text) replaceSole(setEdgeLength(volume, edge, length), edge);
        setTyping(false);
      }}
    />
  );
}
