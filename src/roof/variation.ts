import { defaultPitch, STOREY_HEIGHT, storeyCount } from "../document/defaults.js";
import { LIMITS } from "../document/limits.js";
import { KINDRED_SHAPES } from "../document/merge.js";
import { hasFittings, isCut, volumesOf } from "../document/parts.js";
import type { Building, BuildingInput, Material, Placement, Profile, TextureName, Volume } from "../document/types.js";
import { variedInStyle } from "../document/style-variation.js";
import { createBuilding } from "../document/validate.js";
import { RoofwrightError } from "../geometry/error.js";
import { seededRandom } from "../geometry/random.js";
import { DEGREE } from "../geometry/vector2.js";

export interface VariationOptions {
  /** A whole number. The same seed gives the same building everywhere. */
  seed: number;
  /** From 0, which changes nothing, to 1. Default 0.5. */
  amount?: number | undefined;
}

/** Rounding to fewer decimals would open gaps between volumes that stand on each other. */
const FLUSH_DIGITS = 7;

const PLASTERS = ["#efe6d2", "#e9d3a1", "#dfb592", "#cdd5c4", "#c9d2da", "#f2efe9"];
const BRICKS = ["#a4553d", "#8a4636", "#b9744f", "#c9a878"];
const PALETTES: Partial<Record<TextureName, string[]>> = {
  tile: ["#b5533c", "#c4683f", "#96432f", "#7a4a3a"],
  slate: ["#555c66", "#464a52", "#69706f"],
  metal: ["#8d959b", "#5f7f72", "#8a3f35"],
  plaster: PLASTERS,
  windows: PLASTERS,
  brick: BRICKS,
  "brick-windows": BRICKS,
};
const ROOF_TEXTURES: TextureName[] = ["tile", "tile", "slate", "metal"];
const WALL_TEXTURES: TextureName[] = ["windows", "windows", "brick-windows"];

/**
 * A sibling of a building on the same footprint: storeys, pitch, overhang, a kindred shape, materials, and the count
 * and place of dormers and chimneys vary. A building with a style varies as its style says, and keeps all that it states.
 *
 * @example
 * const street = [1, 2, 3].map((seed) => varyBuilding(house, { seed }));
 */
export function varyBuilding(input: BuildingInput, { seed, amount = 0.5 }: VariationOptions): Building {
  if (!Number.isInteger(seed)) throw new RoofwrightError("invalid-option", `seed must be a whole number, not ${seed}.`);
  if (!(amount >= 0 && amount <= 1)) {
    throw new RoofwrightError("invalid-option", `amount must be from 0 to 1, not ${amount}.`);
  }
  const building = createBuilding(input);
  if (amount === 0) return building;
  if (volumesOf(building).some(({ style }) => style)) return variedInStyle(building, seed, amount);
  // Each aspect has its own dice, so that editing one does not reshuffle the others.
  const seeds = seededRandom(seed);
  const [walls, shape, slopes, overhang, materials, placements] = Array.from({ length: 6 }, () => {
    const own = seeds() * 2 ** 32;
    return () => new Dice(seededRandom(own), amount);
  });
  if (building.parts?.length) stretchWhole(building, walls().factor(1.15));
  else {
    varyWalls(building, walls());
    varyShape(building, shape());
    stretchRoof(building, slopes().factor(1.5));
  }
  for (const volume of volumesOf(building).filter((volume) => !isCut(volume))) {
    // Each volume throws the same dice, so that eaves which were level with each other stay so.
    varyOverhang(volume, overhang());
    varyPlacements(volume, placements());
  }
  varyMaterials(building, materials());
  return building;
}

class Dice {
  constructor(
    private readonly random: () => number,
    private readonly amount: number,
  ) {}

  /** Up to `most` either way, at the full amount. */
  shift(most: number): number {
    return most * this.amount * (2 * this.random() - 1);
  }

  /** Between 1 / `most` and `most`, at the full amount. */
  factor(most: number): number {
    return most ** this.shift(1);
  }

  happens(): boolean {
    return this.random() < this.amount;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.random() * choices.length)];
  }
}

function varyWalls(building: Building, dice: Dice): void {
  const walls = building.height ?? building.wallHeight;
  const storeys = storeyCount(building, walls);
  const profiled = [building, ...building.edges].some(({ wallProfile }) => wallProfile);
  const stretch = dice.factor(1.12);
  const fixed = profiled || walls < STOREY_HEIGHT / 2 || !dice.happens();
  const wanted = fixed ? storeys : rounded(storeys + dice.pick([-1, 1]) * Math.ceil(storeys / 6), 1, LIMITS.storeys, 0);
  const factor = (stretch * wanted) / storeys;
  if (building.storeys) building.storeys = wanted;
  stretchWalls(building, factor);
}

/** Stretching all volumes upward by one factor keeps each standing on, and flush with, what it was. */
function stretchWhole(building: Building, factor: number): void {
  for (const volume of volumesOf(building)) {
    const base = building.baseHeight + (volume.baseHeight - building.baseHeight) * factor;
    volume.baseHeight = rounded(base, -LIMITS.length, LIMITS.length, FLUSH_DIGITS);
    stretchWalls(volume, factor, FLUSH_DIGITS);
    stretchRoof(volume, factor, FLUSH_DIGITS);
  }
}

function stretchWalls(volume: Volume, factor: number, digits?: number): void {
  volume.height &&= rounded(volume.height * factor, 0.01, LIMITS.length, digits);
  for (const owner of [volume, ...volume.edges]) {
    owner.wallHeight &&= rounded(owner.wallHeight * factor, 0, LIMITS.length, digits);
    owner.wallProfile &&= stretched(owner.wallProfile, factor, digits);
  }
}

/** Whatever is tied to an edge was placed for the shape as it is. */
function varyShape(building: Building, dice: Dice): void {
  const { roof, edges } = building;
  const kin = KINDRED_SHAPES.find((shapes) => shapes.includes(roof.shape));
  if (kin && edges.length === 0 && !hasFittings(building) && dice.happens()) roof.shape = dice.pick(kin);
}

/** Stretches the whole roof upward by one factor, so that its ridges stay where they are. */
function stretchRoof({ roof, edges }: Volume, factor: number, digits?: number): void {
  const steeper = (pitch: number): number =>
    rounded(Math.atan(factor * Math.tan(pitch * DEGREE)) / DEGREE, LIMITS.minPitch, LIMITS.maxPitch, digits);
  if (roof.height === undefined && roof.shape !== "flat") roof.pitch ??= defaultPitch(roof.shape);
  roof.height &&= rounded(roof.height * factor, 0.01, LIMITS.length, digits);
  roof.cutOff &&= rounded(roof.cutOff * factor, 0.01, LIMITS.length, digits);
  roof.parapet = rounded(roof.parapet * factor, 0, LIMITS.length, digits);
  for (const owner of [roof, ...edges]) {
    owner.pitch &&= steeper(owner.pitch);
    owner.profile &&= stretched(owner.profile, factor, digits);
  }
}

function varyOverhang({ roof, edges }: Volume, dice: Dice): void {
  const factor = dice.factor(1.8);
  roof.vergeOverhang &&= rounded(roof.vergeOverhang * factor, 0, LIMITS.length);
  for (const owner of [roof, ...edges]) owner.overhang &&= rounded(owner.overhang * factor, 0, LIMITS.length);
}

function varyMaterials({ materials, roof }: Building, dice: Dice): void {
  const pitched = KINDRED_SHAPES.flat().includes(roof.shape);
  const covering = varyMaterial(materials.roof, pitched ? ROOF_TEXTURES : [], dice);
  if (covering) materials.roof = covering;
  const wall = varyMaterial(materials.wall, WALL_TEXTURES, dice);
  if (wall) materials.wall = wall;
}

/** A chosen texture stays, and a chosen colour only gets lighter or darker. */
function varyMaterial(own: Material | undefined, textures: TextureName[], dice: Dice): Material | undefined {
  if (own?.colour) return { ...own, colour: shaded(own.colour, dice.factor(1.25)) };
  const texture: TextureName | undefined = own?.texture ?? dice.pick(textures);
  const palette = PALETTES[texture];
  return palette && (dice.happens() || dice.happens()) ? { texture, colour: dice.pick(palette) } : own;
}

function varyPlacements({ dormers, chimneys }: Volume, dice: Dice): void {
  for (const placement of [...dormers, ...chimneys] as Placement[]) {
    const isRow = (placement.count ?? 1) > 1 || placement.spacing !== undefined;
    if (!isRow) placement.at = rounded(placement.at + dice.shift(0.2), 0, 1);
    else if (placement.count) placement.count = rounded(placement.count * dice.factor(1.6), 1, LIMITS.placements, 0);
    placement.spacing &&= rounded(placement.spacing * dice.factor(1.2), 0.01, LIMITS.length);
  }
  for (const chimney of chimneys) chimney.height = rounded(chimney.height * dice.factor(1.5), 0.01, LIMITS.length);
}

function stretched(profile: Profile, factor: number, digits?: number): Profile {
  return profile.map(([inward, height]) => [inward, rounded(height * factor, 0, LIMITS.length, digits)]);
}

function shaded(colour: string, factor: number): string {
  const channel = (hex: string): string =>
    rounded(parseInt(hex, 16) * factor, 0, 255, 0)
      .toString(16)
      .padStart(2, "0");
  return colour.replace(/[0-9a-f]{2}/gi, channel);
}

/** Within what a document may hold, and as short as a person would type it. */
function rounded(value: number, least: number, most: number, digits = 2): number {
  return Math.min(most, Math.max(least, Number(value.toFixed(digits))));
}
