// What the style gallery shows: a rectangle, an L and a mapped footprint along a street, from a person's eye height.
import { readFileSync } from "node:fs";
import { type Building, type BuildingInput, readBuildings, type StyleName, varyBuilding } from "../../../src/index.js";

export interface View {
  /** East, north and up. */
  eye: number[];
  /** The camera is level, so that walls stay upright. It looks at this point in plan; in Chromium a third number tilts it. */
  towards: number[];
  /** The tangent of half its angle across, and how far the picture is shifted up, in the same measure. */
  spread: number;
  shift: number;
}

export const SIZE = { width: 1400, height: 600 };
/** The way to the sun. */
export const SUN = [-0.56, -0.62, 0.55];

const MAP = new URL("../../../../shared/files/osm/helsinki.geojson", import.meta.url);
const MAPPED = "a47296678";

/** The seeds of the second and third building's variations. */
const SEEDS: Record<StyleName, [number, number]> = {
  suburban: [3, 8],
  georgian: [2, 4],
  "half-timbered": [10, 5],
  parisian: [3, 4],
  nordic: [6, 8],
  mediterranean: [9, 6],
  industrial: [1, 8],
  modern: [9, 3],
  japanese: [5, 8],
};

export async function streetOf(style: StyleName): Promise<{ buildings: (Building | BuildingInput)[]; view: View }> {
  const rectangle: BuildingInput = {
    footprint: [
      [
        [32, 0],
        [43, 0],
        [43, 8],
        [32, 8],
      ],
    ],
    style,
  };
  const wings: BuildingInput = {
    footprint: [
      [
        [21, 3],
        [29, 3],
        [29, 10],
        [14, 10],
        [14, -1.5],
        [21, -1.5],
      ],
    ],
    style,
  };
  const mapped: BuildingInput = { footprint: await mappedFootprint(), style };
  const buildings = [
    rectangle,
    ...[wings, mapped].map((building, i) => varyBuilding(building, { seed: SEEDS[style][i] })),
  ];
  const isTall = style === "parisian";
  const view = isTall
    ? { eye: [42, -44, 1.7], towards: [24, 3], spread: 0.66, shift: 0.225 }
    : { eye: [40, -31, 1.7], towards: [25, 3], spread: 0.66, shift: 0.165 };
  return { buildings, view };
}

const COVERED_STYLES = [
  ["pantiles", "mediterranean"],
  ["shingles", "suburban"],
  ["slates", "georgian"],
  ["standing-seam", "nordic"],
  ["thatch", "half-timbered"],
] as const;

/** A hut under each covering, seen from above: the buildings, the view and the picture's size. */
export const COVERED: [BuildingInput[], View, typeof SIZE] = [
  COVERED_STYLES.map(([covering, style], i) => ({
    footprint: [
      [
        [6 * i, 0],
        [6 * i + 4.4, 0],
        [6 * i + 4.4, 3.6],
        [6 * i, 3.6],
      ],
    ],
    wallHeight: 2.7,
    roof: { shape: "hipped", pitch: 42, overhang: 0.35, covering },
    style,
  })),
  { eye: [17, -30, 10], towards: [14.2, 1], spread: 0.535, shift: -0.245 },
  { width: 2000, height: 440 },
];

/** One building of central Helsinki, turned so that its longest wall faces the street. */
async function mappedFootprint(): Promise<[number, number][][]> {
  const { document } = await readBuildings(readFileSync(MAP), "helsinki.geojson");
  const [ring] = document.buildings.find(({ name }) => name === MAPPED)!.footprint;
  const sides = ring.map(([x, y], i) => [ring[(i + 1) % ring.length][0] - x, ring[(i + 1) % ring.length][1] - y]);
  const [dx, dy] = sides.toSorted((a, b) => Math.hypot(...b) - Math.hypot(...a))[0];
  const turned = ring.map(([x, y]) => [
    (x * dx + y * dy) / -Math.hypot(dx, dy),
    (y * dx - x * dy) / -Math.hypot(dx, dy),
  ]);
  const [west, south] = [0, 1].map((axis) => Math.min(...turned.map((point) => point[axis])));
  return [turned.map(([x, y]) => [x - west - 2.5, y - south - 3])];
}
