import { volumesOf } from "../../document/parts.js";
import type { Building, Part } from "../../document/types.js";
import { type Neighbour, refineGuesses } from "../guesses.js";
import type { Contact } from "./contacts.js";
import { type Mass, massOf } from "./heights.js";
import { withPartyWalls } from "./party-walls.js";
import { chooseRoof } from "./ridges.js";
import { stretchesOf } from "./stretches.js";
import { inBands, surroundingsOf, type Touched } from "./surroundings.js";
import { isRoofOpen, withRidge } from "./write-roof.js";

export interface InferenceOptions {
  /** Only the first so many buildings are wanted. The rest are their surroundings. */
  count?: number | undefined;
  /** Every roof's orientation was stated, even where it is the default. */
  keepsRidges?: boolean;
}

/** How many buildings got party walls, and how many had their ridges or gables chosen. */
export interface Inferred {
  walls: number;
  roofs: number;
}

export interface Inference {
  buildings: Building[];
  inferred: Inferred;
}

/** In metres. Buildings that share less only meet at a corner. */
const LEAST_SHARED = 1;

/**
 * Finds the walls that buildings share, and writes what follows from them into copies of those buildings: party walls
 * without overhang, ridges and gables. What a building states stays, and one without neighbours is given back as it is.
 *
 * @example
 * const terrace = inferFromNeighbours(plans.map((footprint) => createBuilding({ footprint, roof: { shape: "gabled" } })));
 */
export function inferFromNeighbours(buildings: readonly Building[]): Building[] {
  return infer(buildings).buildings;
}

/** What becomes of a building depends on its neighbours and, through their guesses, on theirs. Their order plays no part. */
export function infer(
  given: readonly Building[],
  { count = given.length, keepsRidges }: InferenceOptions = {},
): Inference {
  const touchedAt = surroundingsOf(given);
  const revised = new Array<Building | undefined>(given.length);
  const masses = new Array<Mass[] | undefined>(given.length);
  const inferred = { walls: 0, roofs: 0 };

  function revisedAt(i: number): Building {
    return (revised[i] ??= given[i].guessed?.length ? refined(given[i], neighboursOf(touchedAt(i), given)) : given[i]);
  }

  function massAt({ building: i, volume }: Pick<Contact, "building" | "volume">): Mass {
    masses[i] ??= volumesOf(revisedAt(i)).map((each) => massOf(revisedAt(i), each));
    return masses[i][volume];
  }

  function settled(i: number): Building {
    let building = revisedAt(i);
    let hasPartyWall = false;
    for (const { walls, contacts } of touchedAt(i)) {
      const own = massAt({ building: i, volume: walls.volume });
      const stretches = stretchesOf(own, contacts, massAt);
      if (stretches.size === 0) continue;
      const choice = !keepsRidges && isRoofOpen(building) ? chooseRoof(own, walls.plan, stretches) : undefined;
      const volume = withPartyWalls(own, stretches, choice?.entries ?? new Map()) ?? own.volume;
      hasPartyWall ||= volume !== own.volume;
      // The main volume comes first, so no part has been changed yet when it is.
      if (walls.volume === 0) building = volume as Building;
      else building = { ...building, parts: building.parts!.with(walls.volume - 1, volume as Part) };
      if (!choice) continue;
      building = withRidge(building, choice);
      inferred.roofs++;
    }
    if (hasPartyWall) inferred.walls++;
    return building;
  }

  const buildings = given.slice(0, count);
  for (const i of inBands(buildings)) buildings[i] = settled(i);
  return { buildings, inferred };
}

function neighboursOf(touched: Touched[], buildings: readonly Building[]): Neighbour[] {
  const lengths = new Map<number, number>();
  for (const { contacts } of touched)
    for (const { building, start, end } of contacts) lengths.set(building, (lengths.get(building) ?? 0) + end - start);
  const neighbours = [...lengths].map(([i, sharedLength]) => ({ building: buildings[i], sharedLength }));
  return neighbours.filter(({ sharedLength }) => sharedLength >= LEAST_SHARED);
}

function refined(building: Building, neighbours: Neighbour[]): Building {
  if (neighbours.length === 0) return building;
  const copy = { ...building, roof: { ...building.roof }, edges: building.edges.map((entry) => ({ ...entry })) };
  refineGuesses(copy, neighbours);
  return copy;
}
