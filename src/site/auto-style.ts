import { merged } from "../document/merge.js";
import { writtenOut } from "../document/style.js";
import type { Style, StyleName } from "../document/style-types.js";
import { varied } from "../document/style-variation.js";
import type { Building } from "../document/types.js";
import { scramble, seededRandom } from "../geometry/random.js";
import type { Attributes } from "./attributes.js";
import type { Kind } from "./kinds.js";
import { type Choose, type LookName, LOOKS } from "./looks.js";
import { FELTS, type Palette, PALETTES } from "./palettes.js";
import { type Region, REGIONS } from "./regions.js";

export interface Subject {
  tags: Attributes;
  kind: Kind;
  storeys: number;
}

type Choice = LookName | StyleName;

const BY_KIND: Partial<Record<Kind, Choice>> = {
  shop: "shop",
  hall: "hall",
  parking: "parking",
  garage: "garage",
  shed: "shed",
  utility: "utility",
  barn: "barn",
  greenhouse: "glazed",
  church: "church",
  temple: "church",
  stadium: "stadium",
  tower: "tower",
  canopy: "canopy",
};

/** Values of `building:architecture`. */
const BY_ARCHITECTURE: [RegExp, Choice][] = [
  [/timber|tudor|fachwerk/, "half-timbered"],
  [/haussmann|second_empire|beaux/, "parisian"],
  [/georgian|victorian|regency|federal/, "georgian"],
  [/nouveau|jugend|classic|renaissance|baroque|eclectic|historicism|empire|romantic|art_deco/, "town"],
  [/modern|functional|brutal|bauhaus|international|contemporary|constructiv/, "modern"],
];

/** Ornament went out of use in about this year, and pitched roofs on large buildings some time later. */
const PLAIN_SINCE = 1935;
const MODERN_SINCE = 1960;

/** A style for a building from its tags, kind and region. The same seed gives the same style. */
export function autoStyle(subject: Subject, region: Region, seed: number): Style {
  const random = seededRandom(seed);
  const choose: Choose = (choices) => choices[Math.floor(random() * choices.length)];
  const palette = PALETTES[region];
  const choice = choiceFor(subject, region, choose);
  let style: Style = isLook(choice) ? LOOKS[choice](choose, palette) : varied(choice, seed, 0.5, true);
  if (choice === "plain" && subject.kind !== "house" && subject.kind !== "cottage")
    style = merged<Style>(style, asBlock(choose, palette));
  if (subject.kind === "civic" && choice === "town") style = merged(style, CIVIC);
  else if (subject.storeys > 1 && (subject.tags.has("shop") || subject.tags.word("amenity") === "restaurant"))
    style = merged<Style>(style, { facade: { ground: { kind: "shop", height: 2 } } });
  return structuredClone({ ...style, name: `${region} ${choice}` });
}

const CIVIC: Style = {
  facade: { ground: { kind: "window", shape: "arched" }, door: { width: 1.8, lintel: "pediment" } },
  trim: { pilasters: true, cornice: 0.45 },
};

function asBlock(choose: Choose, { blockRoofs }: Palette): Style {
  return { roof: { shape: "hipped", pitch: 25, cutOff: 3.5 }, materials: { roof: choose(blockRoofs) } };
}

function isLook(choice: Choice): choice is LookName {
  return choice in LOOKS;
}

function choiceFor({ tags, kind, storeys }: Subject, region: Region, choose: Choose): Choice {
  const material = tags.word("building:material") ?? tags.word("facade:material") ?? "";
  const year = Number(/\d{4}/.exec(tags.text("start_date") ?? tags.text("year_of_construction") ?? "")?.[0]);
  if (kind !== "canopy" && (material === "glass" || material === "mirror")) return "glazed";
  if (kind === "hall" && (material === "brick" || year < PLAIN_SINCE)) return "industrial";
  if (kind === "temple" && region === "japanese") return "japanese";
  const isShopInBlock = kind === "shop" && storeys > 2;
  if (BY_KIND[kind] && !isShopInBlock) return BY_KIND[kind];

  const isHouse = kind === "house" || kind === "cottage";
  const architecture = tags.word("building:architecture") ?? "";
  const named = BY_ARCHITECTURE.find(([words]) => words.test(architecture))?.[1];
  if (named) return named === "modern" && !isHouse ? "office" : named;
  if (material === "timber_framing") return "half-timbered";
  if (material === "wood" && storeys <= 3 && region !== "japanese")
    return region === "american" ? "suburban" : "nordic";
  const shape = tags.word("roof:shape");
  const { houses, blocks } = PALETTES[region];
  if (isHouse) {
    if (shape === "flat" && year >= MODERN_SINCE) return "modern";
    const usual = choose(houses);
    const isDated = usual === "half-timbered" || usual === "georgian";
    return isDated && (year >= PLAIN_SINCE || shape === "flat") ? "plain" : usual;
  }
  if (year < PLAIN_SINCE || shape === "mansard") return region === "french" ? "parisian" : "town";
  if (year >= MODERN_SINCE || storeys > 8 || material === "concrete") return choose(["office", "plain"]);
  if (year >= PLAIN_SINCE) return "plain";
  if (kind === "office" || isShopInBlock) return choose(["office", "office", "town"]);
  return kind === "civic" ? "town" : choose(blocks);
}

/** The automatic style of a building that has turned out to be of another kind. Its old style carries its seed and region. */
export function revisedAutoStyle(old: Style, subject: Subject): Style {
  const region = REGIONS.find((each) => old.name?.startsWith(each)) ?? "central";
  return autoStyle(subject, region, seedOf(JSON.stringify(old)));
}

/** Takes the tiles of an automatic style off a roof that has come out flat. */
export function coverFlatRoof(building: Building): void {
  const { style, roof } = building;
  if (typeof style !== "object" || roof.shape !== "flat" || !building.guessed?.includes("style")) return;
  const covering = writtenOut(style).materials?.roof;
  if (covering?.texture === "glass" || covering?.texture === "concrete") return;
  const felt = FELTS[seedOf(JSON.stringify(style.materials ?? {})) % FELTS.length];
  building.style = { ...style, materials: { ...style.materials, roof: { ...felt } } };
}

export function seedOf(text: string, seed = 0): number {
  let hash = scramble(seed);
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash, 31) + text.charCodeAt(i);
  return scramble(hash);
}
