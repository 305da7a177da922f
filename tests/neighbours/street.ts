import { type Building, type BuildingInput, buildSolid, createBuilding, type Solid } from "../../src/index.js";

type Corner = [number, number];

export function rectangle(x: number, y: number, width: number, depth: number): Corner[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + depth],
    [x, y + depth],
  ];
}

/** Edge 0 is its south wall, 1 the east, 2 the north and 3 the west. */
export function house(x: number, y = 0, width = 5, depth = 10, more: BuildingInput = {}): Building {
  return createBuilding({
    footprint: [rectangle(x, y, width, depth)],
    ...more,
    roof: { shape: "gabled", ...more.roof },
  });
}

/** The ends in plan of each line of a kind, from west to east and south to north. */
export function linesOf(building: Building, kind: Solid["lines"][number]["kind"]): string[] {
  const { lines, vertices } = buildSolid(building);
  const place = (vertex: number): string =>
    [0, 1].map((axis) => Number(vertices[3 * vertex + axis].toFixed(1)) + 0).join();
  return lines
    .filter((line) => line.kind === kind)
    .map(({ from, to }) => [place(from), place(to)].sort().join(" "))
    .sort();
}

export function partyWallsOf({ edges }: Pick<Building, "edges">): Record<number, boolean | number | undefined> {
  return Object.fromEntries(edges.filter(({ partyWall }) => partyWall).map(({ edge, partyWall }) => [edge, partyWall]));
}
