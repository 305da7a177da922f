import { lerp, mix, ramp, random, shade, type Rgb } from "../paint.js";
import { Bond, type Unit } from "./bond.js";
import { Noise } from "./noise.js";
import { roundOver, smoothMin, tone, wrap, type Painter, type Sample } from "./painter.js";
import { grainAt } from "./timber.js";

/** Flat units hung in double lap. Lengths are in metres. */
interface Lapping {
  bond: Bond;
  thickness: number;
  /** Between neighbours in a course. */
  gap: number;
  /** How far one tail may hang below another. */
  stagger: number;
  /** The depth of the bites out of an edge. */
  chips: number;
  /** The width over which an edge is rounded or dressed. */
  bevel: number;
  face(x: number, y: number, unit: Unit): Sample;
}

function lapped(noise: Noise, { bond, thickness, gap, stagger, chips, bevel, face }: Lapping): Painter {
  /** How far inside a unit's sides and tail a point is. */
  const insideOf = (x: number, y: number, { left, right, bottom, own, seed }: Unit): number => {
    const tail = bottom + stagger * (1 + 0.65 * own(10) + (0.35 * own(11) * (left - right)) / (left + right));
    const side = Math.min(left, right) - (gap / 2) * (1 + 0.6 * own(left < right ? 12 : 13));
    const broken = 0.7 * (left + tail) - 0.035 * ramp(0.86, 1, own(14));
    const bites = ramp(-0.4, 1.1, noise.fractal(x, y, 0.04, 0.04, 3, seed + 20));
    return Math.min(smoothMin(side, tail - chips * bites, 0.008), broken - chips * bites);
  };
  return (x, y) => {
    const [upper, lower] = [bond.at(x, y, 1), bond.at(x, y)];
    const belowUpper = -insideOf(x, y, upper);
    const unit = belowUpper < 0 ? upper : lower;
    const inside = belowUpper < 0 ? -belowUpper : insideOf(x, y, lower);
    const { left, right, top, bottom, own } = unit;
    const { colour, height, roughness } = face(x, y, unit);
    const down = top / (top + bottom);
    // A unit that is cocked up casts a wider shadow.
    const reach = thickness * (1.25 + 0.55 * upper.own(15)) + 0.004;
    const shadow = belowUpper < 0 ? 1 : lerp(0.25, 1, ramp(0.1 * reach, reach, belowUpper));
    const rise = thickness * (down * (1 + 0.3 * own(15)) + (0.15 * own(16) * (left - right)) / (left + right));
    const edge = roundOver(inside, bevel);
    const light = lerp(0.3, 1, ramp(-0.001, 0.001, inside)) * lerp(1.18, 1, ramp(0, 1.5 * bevel, inside));
    return {
      colour: shade(colour, light * shadow * lerp(0.8, 1.04, ramp(0, 0.9, down))),
      height: rise + height - 0.45 * thickness * (1 - edge),
      roughness: lerp(0.95, roughness, edge * shadow),
    };
  };
}

/** Rosettes of pale lichen, in loose colonies. */
function withLichen(noise: Noise, x: number, y: number, colour: Rgb, strength: number): Rgb {
  const colony = ramp(-0.4, 0.4, noise.smooth(x, y, 0.35, 0.35, 30));
  const rosette = Math.max(noise.spots(x, y, 0.06, 0.016, 0.4, 31), noise.spots(x, y, 0.022, 0.006, 0.3, 41));
  const cover = rosette > 0 ? ramp(0.3, 0.7, rosette + 0.55 * noise.smooth(x, y, 0.008, 0.008, 36)) : 0;
  return mix(colour, [1.05, 1.6, 1.75], strength * colony * cover);
}

/** Fired clay: each tile takes its own tone from its place in the kiln. */
function clay(noise: Noise, x: number, y: number, { own, seed }: Pick<Unit, "own" | "seed">): Sample {
  const clouds = noise.fractal(x, y, 0.12, 0.16, 4, seed + 1);
  const sand = noise.fractal(x, y, 0.014, 0.014, 2, 2);
  const soot = ramp(-0.15, 0.8, noise.fractal(x, y, 0.08, 0.3, 4, 3) + 0.3 * sand + 0.2 * own(6));
  const bleached = ramp(0.1, 0.9, noise.fractal(x, y, 0.07, 0.09, 4, seed + 4) + 0.35 * own(7));
  const burnt = ramp(0.45, 1.3, own(1) + 0.4 * clouds);
  const light =
    (1 + 0.15 * own(2) + 0.16 * clouds + 0.15 * sand + 0.14 * bleached) * (1 - 0.3 * burnt) * (1 - 0.3 * soot);
  const colour = tone(
    light,
    0.04 * own(3) - 0.06 * burnt - 0.11 * soot - 0.08 * bleached,
    0.035 * own(2) + 0.02 * own(4),
  );
  return {
    colour: withLichen(noise, x, y, colour, 0.5),
    height: 0.001 * clouds + 0.0003 * sand,
    roughness: 0.76 - 0.12 * burnt + 0.06 * clouds + 0.12 * soot,
  };
}

/** Cambered plain tiles, 171 mm wide at a gauge of 109 mm. */
export function tile(size: number): Painter {
  const noise = new Noise(size);
  const bond = new Bond(size, { rows: 22, columns: 14, columnSpread: 0.025, slip: 0.07, seed: 7 });
  const face = (x: number, y: number, unit: Unit): Sample => {
    const { colour, height, roughness } = clay(noise, x, y, unit);
    return { colour, height: height + (0.45 + 0.25 * unit.own(5)) * unit.left * unit.right, roughness };
  };
  return lapped(noise, { bond, thickness: 0.013, gap: 0.004, stagger: 0.005, chips: 0.002, bevel: 0.005, face });
}

/** Riven slates with dressed edges, 267 mm wide at a gauge of 171 mm. */
export function slate(size: number): Painter {
  const noise = new Noise(size);
  const bond = new Bond(size, { rows: 14, columns: 9, columnSpread: 0.04, slip: 0.06, seed: 8 });
  const face = (x: number, y: number, { own, seed, top }: Unit): Sample => {
    const cleavage = noise.fractal(x + 0.6 * own(1) * top, y, 0.09, 0.24, 4, seed + 1);
    const leaves = ramp(-0.4, -0.3, cleavage) + ramp(0, 0.1, cleavage) + ramp(0.35, 0.45, cleavage);
    const grain = noise.fractal(x, y, 0.008, 0.035, 2, seed + 2);
    const bloom = noise.fractal(x, y, 0.15, 0.4, 4, 3);
    const light = 1 + 0.2 * own(2) + 0.07 * cleavage + 0.02 * leaves + 0.07 * grain + 0.1 * bloom;
    return {
      colour: withLichen(noise, x, y, tone(light, 0.02 * own(3) + 0.025 * bloom, 0.012 * own(4)), 0.4),
      height: 0.0005 * leaves + 0.0006 * cleavage + 0.00014 * grain,
      roughness: 0.58 + 0.08 * own(5) + 0.07 * bloom,
    };
  };
  return lapped(noise, { bond, thickness: 0.007, gap: 0.004, stagger: 0.004, chips: 0.005, bevel: 0.007, face });
}

/** Weathered wooden shingles of random widths, at a gauge of 171 mm. */
export function shingle(size: number): Painter {
  const noise = new Noise(size);
  const bond = new Bond(size, { rows: 14, columns: 17, columnSpread: 0.45, slip: 0.5, seed: 9 });
  const face = (x: number, y: number, { own, seed, left, right, bottom }: Unit): Sample => {
    const { latewood, fibres, streaks, check } = grainAt(noise, y, x, seed);
    const ridges = noise.fractal(x, y, 0.016, 0.6, 2, seed + 11);
    // Water lingers at the tail, and is drawn up the grain.
    const damp = Math.exp(-Math.max(0, bottom) / 0.035) * (0.6 + 0.6 * ridges);
    const light = 1 + 0.22 * own(1) - 0.1 * latewood + 0.18 * fibres + 0.14 * streaks + 0.2 * ridges;
    return {
      colour: tone(light * (1 - 0.22 * damp) * (1 - 0.55 * check), 0.045 * own(2) + 0.03 * streaks - 0.04 * damp),
      height: 0.0009 * ridges + 0.0002 * fibres - 0.0015 * check + 0.35 * own(3) * left * right,
      roughness: 0.85 + 0.05 * own(4) + 0.05 * ridges,
    };
  };
  return lapped(noise, { bond, thickness: 0.013, gap: 0.006, stagger: 0.011, chips: 0.003, bevel: 0.003, face });
}

/** Barrel tiles: rolls at 240 mm centres over the troughs between them, at a gauge of 343 mm. */
export function pantile(size: number): Painter {
  const noise = new Noise(size);
  const [columns, rows] = [10, 7];
  const [pitch, gauge] = [size / columns, size / rows];

  /** The tile of one line at a point. Its end is drawn as a curve that bows by `bow`, as it looks from the ground. */
  const tileAt = (line: number, y: number, bow: number, kind: number) => {
    const along = wrap(y + 0.012 * random(line, 0, kind) + bow, size) / gauge;
    const row = Math.floor(along);
    const own = (n: number): number => random(line, row, 100 * kind + n);
    return { down: along - row, own, seed: 1000 * (kind * rows * columns + row * columns + line) };
  };

  return (x, y) => {
    const line = Math.floor(wrap(x, size) / pitch);
    const fromRoll = wrap(x, pitch) - pitch / 2;
    const roll = tileAt(line, y, 0.026 * Math.sqrt(Math.max(0, 1 - (fromRoll / 0.088) ** 2)), 1);
    const radius = lerp(0.069, 0.085, roll.down);
    const aside = (fromRoll - 0.004 * roll.own(10) - 0.005 * roll.own(11) * roll.down) / radius;
    if (Math.abs(aside) < 1) {
      const { colour, height, roughness } = clay(noise, x, y, roll);
      const arch = Math.sqrt(1 - 0.92 * aside * aside);
      const shadow = lerp(0.2, 1, ramp(0.02, 0.075 + 0.02 * roll.own(12), roll.down));
      const lip = ramp(0.955, 0.975, roll.down);
      const light = lerp(0.5, 1.05, arch) * lerp(0.86, 1.03, roll.down) * shadow * (1 + 0.14 * lip);
      const rise = 0.02 * roll.down - 0.008 * ramp(0.975, 1, roll.down);
      return { colour: shade(colour, light), height: 0.012 + 0.058 * arch + rise + height, roughness };
    }
    const fromTrough = wrap(x + pitch / 2, pitch) - pitch / 2;
    const hollow = (fromTrough / 0.055) ** 2;
    const trough = tileAt(Math.round(wrap(x, size) / pitch) % columns, y, 0.11 + 0.014 * hollow, 2);
    const { colour, height, roughness } = clay(noise, x, y, trough);
    const shadow = lerp(0.3, 1, ramp(0.01, 0.06, trough.down)) * lerp(0.5, 1, ramp(1, 1.3, Math.abs(aside)));
    return {
      colour: shade(colour, 0.8 * shadow),
      height: 0.012 * hollow + 0.014 * trough.down + height,
      roughness: roughness + 0.1,
    };
  };
}
