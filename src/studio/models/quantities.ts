import { useEffect, useMemo, useState } from "react";
import type { Model } from "../../mesh/types.js";
import { measureSolid, type Quantities } from "../../roof/measure/quantities.js";
import { currentWork, selectedBuildings, useHistory, type Work } from "../state/work.js";
import { builtOf, remembered } from "./built.js";
import { areTooMany } from "./stage.js";

/** Measuring costs as much as building, so a drag is measured this often and not in every frame. */
const EVERY_MILLISECONDS = 150;

/** With the building that was measured, which during a drag is a little behind the work. */
export type Measured = Quantities & Pick<Model, "building">;

const quantitiesOf = remembered(({ building, solid }: Model): Measured => ({
  ...measureSolid(building, solid),
  building,
}));

/** Of each selected building, or with no selection of all. Undefined if they are too many to measure here. */
export function useQuantities(): Measured[] | undefined {
  const { document, selected } = useThrottledWork();
  return useMemo(() => {
    const buildings = selected.length > 0 ? selectedBuildings({ document, selected }) : document.buildings;
    if (areTooMany(buildings)) return undefined;
    return buildings.flatMap((building) => builtOf(building).model ?? []).map(quantitiesOf);
  }, [document, selected]);
}

function useThrottledWork(): Work {
  const [work, setWork] = useState(currentWork);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const catchUp = (): void => {
      timer = undefined;
      setWork(currentWork());
    };
    const stop = useHistory.subscribe(() => (timer ??= setTimeout(catchUp, EVERY_MILLISECONDS)));
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);
  return work;
}

export function total<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((sum, item) => sum + measure(item), 0);
}
