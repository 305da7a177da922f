import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { range } from "../../geometry/lists.js";
import { counted, formatNumber } from "../edit/numbers.js";
import { heightRange, lowestEave } from "../models/built.js";
import { countIslands, eventsOf, shoreAt } from "../models/flood.js";
import { useStudied } from "../models/studied.js";
import { IconButton } from "../shell/controls.js";
import { useScreen } from "../state/screen.js";
import { currentWork, selectedBuildings, useWork, type Work } from "../state/work.js";

const MAX_TICKS = 80;

const setFlood = (flood: number | undefined): void => useScreen.setState({ flood });

/** The water starts a third of the way up the roofs. */
export function toggleFlood(): void {
  const [eaves, top] = roofSpan(currentWork());
  setFlood(useScreen.getState().flood === undefined ? eaves + (top - eaves) / 3 : undefined);
}

export function FloodBar({ height }: { height: number }): ReactElement {
  const solids = useStudied().map(({ solid }) => solid);
  const [eaves, top] = roofSpan(useWork((work) => work));
  const bottom = Math.max(0, eaves - 1);
  const events = solids
    .flatMap(eventsOf)
    .map((event) => event.height)
    .sort((a, b) => a - b);
  const passed = events.filter((event) => event <= height + 1e-6).length;
  const previous = events.findLast((event) => event < height - 1e-3);
  const next = events.find((event) => event > height + 1e-3);
  const islands = solids.reduce((sum, solid) => sum + countIslands(shoreAt(solid, height)), 0);
  return (
    <div className="card flood-bar">
      <output>
        <strong>{formatNumber(height, 2)} m</strong>
        {solids.length > 0
          ? `${counted(islands, "island")} · ${passed} of ${counted(events.length, "event")}`
          : "Select a building to see its islands"}
      </output>
      <IconButton
        icon={ChevronLeft}
        label="Previous event"
        disabled={previous === undefined}
        onClick={() => setFlood(previous)}
      />
      <div className="track">
        <div className="ticks">
          {events.slice(0, MAX_TICKS).map((event, i) => (
            <i key={i} style={{ left: `${(100 * (event - bottom)) / (top - bottom)}%` }} />
          ))}
        </div>
        <input
          type="range"
          aria-label="Flood height"
          aria-valuetext={`${formatNumber(height, 2)} m`}
          min={bottom}
          max={top}
          step="any"
          value={height}
          onChange={({ target }) => setFlood(target.valueAsNumber)}
        />
      </div>
      <IconButton icon={ChevronRight} label="Next event" disabled={next === undefined} onClick={() => setFlood(next)} />
    </div>
  );
}

function roofSpan(work: Work): [eaves: number, top: number] {
  const buildings = work.selected.length > 0 ? selectedBuildings(work) : work.document.buildings;
  if (buildings.length === 0) return [0, 10];
  const [, top] = range(buildings, (building) => heightRange(building)[1]);
  const [eaves] = range(buildings, lowestEave);
  return [Math.min(eaves, top), top];
}
