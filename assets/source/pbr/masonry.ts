import { lerp, mix, ramp, shade, type Rgb } from "../paint.js";
import { Bond, type Unit } from "./bond.js";
import { Noise } from "./noise.js";
import { roundOver, smoothMin, tone, type Painter, type Sample } from "./painter.js";

/** A unit's face or the mortar, whichever is at a point `inside` metres in from the unit's edge. */
function pointed(face: Sample, mortar: Sample, inside: number, blend: number): Sample {
  const share = ramp(-blend, blend, inside);
  return {
    colour: mix(mortar.colour, face.colour, share),
    height: lerp(mortar.height, Math.max(face.height, mortar.height), share),
    roughness: lerp(mortar.roughness, face.roughness, share),
  };
}

/** The height of a face that was laid a little out of true, by up to these slopes. */
const tilt = ({ left, right, top, bottom, own }: Unit, across: number, down: number): number =>
  (across * own(20) * (left - right) + down * own(21) * (top - bottom)) / 2;

/** Bricks are warm and the mortar is cool, so that under a brick colour the mortar comes out a pale warm grey. */
const CLAY: Rgb = [0.62, 0.41, 0.37];
const OVERBURNT: Rgb = [0.3, 0.26, 0.3];
const UNDERBURNT: Rgb = [0.78, 0.62, 0.5];
const MORTAR: Rgb = [0.93, 1.28, 1.5];

/** Stretcher bond of 215 by 65 mm bricks, with recessed joints of 10 mm. */
export function brick(size: number): Painter {
  const noise = new Noise(size);
  const bond = new Bond(size, { rows: 30, columns: 10, columnSpread: 0.02, slip: 0.04, seed: 1 });
  return (x, y) => {
    const unit = bond.at(x, y);
    const { left, right, top, bottom, own, seed } = unit;
    const sag = 0.001 * own(1) + 0.005 * own(2) * (left - right);
    const chips = 0.007 * ramp(0.3, 0.9, noise.fractal(x, y, 0.035, 0.025, 2, seed + 1));
    const ragged = 0.0016 * noise.fractal(x, y, 0.02, 0.02, 2, 2);
    const inside = smoothMin(Math.min(left, right), Math.min(top + sag, bottom - sag), 0.006) - 0.0048 + ragged - chips;

    const clouds = noise.fractal(x, y, 0.11, 0.05, 3, seed + 3);
    const sand = noise.fractal(x, y, 0.014, 0.01, 2, 4);
    const creases = ramp(0.4, 0.85, noise.fractal(x, y, 0.04, 0.008, 2, seed + 5));
    const pits = noise.spots(x, y, 0.018, 0.0035, 0.25, 6);
    const burnt = ramp(0.35, 1.35, own(3) + 0.45 * clouds);
    const clay = mix(mix(CLAY, UNDERBURNT, ramp(0, 1.5, own(4) + 0.4 * clouds)), OVERBURNT, 0.85 * burnt);
    const bloom = 0.17 * ramp(0.05, 0.9, noise.fractal(x, y, 0.3, 0.2, 4, 7) + 0.3 * own(6));
    const weather = 1 + 0.06 * noise.fractal(x, y, 0.25, 0.75, 2, 8);
    const light = 1 + 0.14 * own(5) + 0.22 * clouds + 0.24 * sand - 0.3 * creases - 0.45 * pits;
    const relief = 0.0009 * clouds + 0.0004 * sand - 0.001 * creases - 0.0013 * pits;
    const face: Sample = {
      colour: shade(mix(clay, MORTAR, bloom), light * weather),
      height: 0.0015 + 0.002 * roundOver(inside, 0.004) + 0.001 * own(7) + tilt(unit, 0.012, 0.03) + relief,
      roughness: 0.86 - 0.16 * burnt + 0.05 * clouds,
    };
    const wear = noise.fractal(x, y, 0.12, 0.08, 3, 9);
    const mortar: Sample = {
      // The brick above shades the top of a bed joint.
      colour: shade(MORTAR, weather * (1 + 0.16 * wear + 0.12 * sand) * (bottom < 0.008 ? 0.85 : 1)),
      height: 0.0008 * wear + 0.0003 * sand,
      roughness: 0.96,
    };
    return pointed(face, mortar, inside, 0.001);
  };
}

/** Limestone ashlar in courses of 400 mm, with fine joints. */
export function stone(size: number): Painter {
  const noise = new Noise(size);
  const bond = new Bond(size, { rows: 6, columns: 3, columnSpread: 0.22, slip: 0.5, seed: 2 });
  return (x, y) => {
    const unit = bond.at(x, y);
    const { left, right, top, bottom, own, seed } = unit;
    const chips = 0.011 * ramp(0.35, 1, noise.fractal(x, y, 0.06, 0.06, 3, seed + 1));
    const inside = smoothMin(Math.min(left, right), Math.min(top, bottom), 0.005) - 0.0022 - chips;
    const clouds = noise.fractal(x, y, 0.3, 0.18, 5, seed + 2);
    const beds = noise.fractal(x, y + 0.012 * clouds, 0.6, 0.04, 3, seed + 3);
    const grain = noise.fractal(x, y, 0.012, 0.01, 2, 4);
    // Shells lie thick in some beds, and leave pits where they weather out.
    const shelly = ramp(-0.2, 0.7, beds + 0.4 * own(1));
    const pits = shelly * Math.max(noise.spots(x, y, 0.014, 0.0035, 0.4, 5), noise.spots(x, y, 0.05, 0.007, 0.25, 9));
    const runs = ramp(0, 1, noise.fractal(x, y, 0.05, 0.6, 3, 6)) * Math.exp(-top / 0.2);
    const grime = Math.exp(-Math.max(0, inside) / 0.018) * (0.6 + 0.6 * clouds);
    const light =
      1 + 0.055 * own(2) + 0.085 * clouds + 0.045 * beds + 0.075 * grain - 0.36 * pits - 0.17 * runs - 0.12 * grime;
    const relief = 0.0007 * clouds + 0.0002 * beds + 0.0003 * grain - 0.0014 * pits;
    const face: Sample = {
      colour: tone(light, 0.01 + 0.012 * own(3) + 0.022 * beds - 0.015 * clouds),
      height: 0.001 + 0.0025 * roundOver(inside, 0.005) + tilt(unit, 0.003, 0.006) + relief,
      roughness: 0.82 + 0.05 * own(4) + 0.06 * clouds + 0.1 * pits,
    };
    const colour = tone(0.86 + 0.22 * noise.fractal(x, y, 0.3, 0.3, 3, 7) + 0.08 * grain);
    return pointed(face, { colour, height: 0.0004 * grain, roughness: 0.95 }, inside, 0.001);
  };
}

/** Breaks the larger stones in two, one way or the other, so that the courses do not read as stripes. */
function split(unit: Unit): Unit {
  const { left, right, top, bottom, own, seed } = unit;
  const other = { ...unit, seed: seed + 500, own: (n: number): number => own(n + 50) };
  if (top + bottom > 0.19 && left + right < 0.42 && own(30) > -0.2) {
    const below = top - (top + bottom) * (0.5 + 0.13 * own(31));
    return below < 0 ? { ...unit, bottom: -below } : { ...other, top: below };
  }
  if (left + right > 0.3 && own(30) > 0.5) {
    const beyond = left - (left + right) * (0.5 + 0.2 * own(31));
    return beyond < 0 ? { ...unit, right: -beyond } : { ...other, left: beyond };
  }
  return unit;
}

/** How far inside a hammer-dressed stone a point is: its sides are askew and its corners knocked off. */
function insideRoughStone({ left, right, top, bottom, own }: Unit): number {
  const [across, down] = [(left - right) / (left + right), (top - bottom) / (top + bottom)];
  const skewed = (distance: number, along: number, most: number, n: number): number =>
    distance - most * (0.6 * Math.abs(own(n)) + own(n) * along);
  const side = Math.min(skewed(left, down, 0.011, 10), skewed(right, down, 0.011, 11));
  const bed = Math.min(skewed(top, across, 0.006, 12), skewed(bottom, across, 0.005, 13));
  const corner = 14 + (across > 0 ? 1 : 0) + (down > 0 ? 2 : 0);
  const knocked = 0.55 * side + 0.83 * bed - 0.03 * own(corner) ** 2;
  return smoothMin(smoothMin(side, bed, 0.012), knocked, 0.01);
}

/** Rubble brought roughly to courses, in lime mortar. */
export function rubble(size: number): Painter {
  const noise = new Noise(size);
  const bond = new Bond(size, { rows: 13, columns: 7, rowSpread: 0.42, columnSpread: 0.5, slip: 0.5, seed: 5 });
  return (x, y) => {
    const unit = split(
      bond.at(x + 0.03 * noise.smooth(x, y, 0.3, 0.2, 1), y + 0.03 * noise.smooth(x, y, 0.48, 0.4, 2)),
    );
    const { own, seed } = unit;
    const inside = insideRoughStone(unit) - 0.004 + 0.005 * noise.fractal(x, y, 0.07, 0.06, 3, seed + 3);
    const clouds = noise.fractal(x, y, 0.14, 0.08, 5, seed + 4);
    // The creases of folded noise are the arrises between flakes, and its terraces are cleaved beds.
    const flakes = -Math.abs(noise.smooth(x + 0.015 * clouds, y + own(5) * unit.left, 0.17, 0.11, seed + 5));
    const beds = ramp(-0.07, 0.07, clouds - 0.25) + ramp(-0.07, 0.07, clouds + 0.3);
    const grain = noise.fractal(x, y, 0.012, 0.01, 2, 6);
    const rust = ramp(0.1, 0.9, noise.fractal(x, y, 0.2, 0.07, 3, seed + 7));
    const lichen = ramp(0.55, 0.8, noise.fractal(x, y, 0.05, 0.05, 3, 8) + 0.25 * own(6));
    const light = 1 + 0.27 * own(1) + 0.16 * clouds + 0.13 * grain + 0.12 * flakes + 0.22 * lichen;
    const relief = 0.009 * flakes + 0.003 * clouds + 0.0014 * beds + 0.0004 * grain + tilt(unit, 0.04, 0.08);
    const face: Sample = {
      colour: tone(light, 0.015 + 0.045 * own(2) + 0.08 * rust, 0.012 * own(3) + 0.04 * lichen),
      height: roundOver(inside, 0.02) * (0.017 + 0.004 * own(4) + relief),
      roughness: 0.84 + 0.07 * own(7) + 0.06 * clouds,
    };
    const wear = noise.fractal(x, y, 0.15, 0.15, 3, 9);
    const colour = tone(1.25 + 0.2 * wear + 0.18 * grain, 0.03);
    return pointed(face, { colour, height: 0.003 + 0.003 * wear + 0.0007 * grain, roughness: 0.97 }, inside, 0.002);
  };
}
