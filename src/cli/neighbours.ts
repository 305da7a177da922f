import type { Building, Dormer } from "../document/types.js";
import { infer, type Inference } from "../site/neighbours/infer.js";
import type { ModelFlags } from "./build-command.js";

/** For buildings that the flags have been applied to. Those after the first `count` are only their surroundings. */
export function inferUnderFlags(buildings: Building[], flags: ModelFlags, count?: number): Inference {
  const inference = infer(buildings, { count, keepsRidges: flags.orientation !== undefined });
  if (!flags.dormers && !flags.dormerSpacing) return inference;
  return { ...inference, buildings: inference.buildings.map(withoutPartyDormers) };
}

/** The flags put a row of dormers on each long edge, before it was known which are party walls. */
function withoutPartyDormers(building: Building): Building {
  const closed = building.edges.filter(({ partyWall, kind }) => partyWall === true || kind === "gable");
  const isOpen = ({ ring, edge }: Dormer): boolean => !closed.some((wall) => wall.ring === ring && wall.edge === edge);
  return { ...building, dormers: building.dormers.filter(isOpen) };
}
