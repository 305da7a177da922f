import { tripleProduct, type Vector } from "../../geometry/vector3.js";
import { between, vertexAt } from "../../geometry/vertices.js";
import { LENGTH_ROUNDOFF, WELD_DISTANCE } from "../tolerances.js";
import { fractionOf, within } from "./span.js";
import { type Facet, type Side, type Strip, stripIndexAt, type Terrain } from "./terrain.js";

/** Where water stops running on the roof: at a side that it falls over or stands in, or on a flat facet. */
export type Outlet = Side | Facet;

/** A place on a side that drains its facet, as a fraction from the side's start. */
interface Drop {
  side: Side;
  at: number;
}

/** What becomes of water that reaches a side: it runs on over the next facet, follows the side down, or ends. */
export function fateAt({ vertices }: Terrain, side: Side): "crosses" | "follows" | Outlet {
  const { twin } = side;
  if (!twin || fallsOver(vertices, side)) return side;
  if (twin.facet.kind === "flat") return twin.facet;
  if (twin.strips.length > 0) return "crosses";
  if (!isLevel(vertices, side)) return "follows";
  // Both facets of a level valley fill one gutter.
  return twin.facet.kind === "sloping" && twin.from < side.from ? twin : side;
}

export function fallsOver(vertices: Float64Array, { from, to, facet, twin }: Side): boolean {
  if (!twin) return true;
  return twin.facet.kind === "dry" && tripleProduct(facet.normal, twin.facet.normal, between(vertices, from, to)) >= 0;
}

export function isLevel(vertices: Float64Array, { from, to }: Side): boolean {
  return Math.abs(vertices[3 * from + 2] - vertices[3 * to + 2]) < WELD_DISTANCE;
}

export function pointOn(vertices: Float64Array, { from, to }: Side, at: number): Vector {
  const [x, y, z] = vertexAt(vertices, from);
  const [dx, dy, dz] = between(vertices, from, to);
  return [x + at * dx, y + at * dy, z + at * dz];
}

/** Follows a drop by steepest descent to its outlet, and lists the points at which it turns. */
export function descend(terrain: Terrain, { side, at }: Drop): { path: Vector[]; outlet: Outlet } {
  const { vertices } = terrain;
  const source = side.facet;
  const path: Vector[] = [];
  // Every step goes down, so only rounding among facets of no size could bring a drop back to a side.
  const passed = new Set<Side>();
  while (!passed.has(side)) {
    passed.add(side);
    path.push(pointOn(vertices, side, at));
    const fate = fateAt(terrain, side);
    if (fate === "crosses") {
      const strip = side.twin!.strips[stripIndexAt(side.twin!, at)];
      [side, at] = [strip.lower, within(strip.bottom, fractionOf(strip.top, at))];
    } else if (fate === "follows") {
      const onward = followSides(terrain, side, source, path);
      if (!("at" in onward)) return { path, outlet: onward };
      ({ side, at } = onward);
    } else return { path, outlet: fate };
  }
  return { path, outlet: side };
}

/** Runs down from vertex to vertex until an outlet is reached or a facet is steeper than any side. */
function followSides(terrain: Terrain, side: Side, source: Facet, path: Vector[]): Drop | Outlet {
  const { vertices, around } = terrain;
  for (;;) {
    const vertex = vertices[3 * side.from + 2] < vertices[3 * side.to + 2] ? side.from : side.to;
    path.push(vertexAt(vertices, vertex));
    const outlet = outletAt(terrain, vertex, source);
    if (outlet) return outlet;
    const ways = around[vertex].flatMap((near) => waysDown(vertices, near, vertex));
    if (ways.length === 0) return side;
    const { way } = ways.reduce((best, other) => (other.slope > best.slope ? other : best));
    if ("at" in way) return way;
    side = way;
  }
}

/** A valley ends between two eaves. Its water is counted to the one whose facet faces most like the water's own. */
function outletAt(terrain: Terrain, vertex: number, source: Facet): Outlet | undefined {
  const likeness = ({ facet }: Side): number =>
    (facet.normal[0] * source.normal[0] + facet.normal[1] * source.normal[1]) /
    (Math.hypot(facet.normal[0], facet.normal[1]) || 1);
  return terrain.around[vertex]
    .filter((side) => side.drains || side.facet.kind === "flat")
    .sort((a, b) => likeness(b) - likeness(a))
    .map((side) => (side.drains ? fateAt(terrain, side) : side.facet))
    .find((fate) => typeof fate !== "string");
}

/** From one end of a side: along the side, and down the strip that hangs below that end. */
function waysDown(vertices: Float64Array, side: Side, vertex: number): { slope: number; way: Side | Drop }[] {
  const ways: { slope: number; way: Side | Drop }[] = [];
  const [dx, dy, dz] = between(vertices, vertex, side.from + side.to - vertex);
  if (dz <= -WELD_DISTANCE) ways.push({ slope: -dz / Math.hypot(dx, dy), way: side });
  const end = vertex === side.to ? 0 : 1;
  const strip: Strip | undefined = side.strips.at(-end);
  if (strip && strip.depth[end] > LENGTH_ROUNDOFF) {
    const [x, y, z] = side.facet.normal;
    ways.push({ slope: Math.hypot(x, y) / z, way: { side: strip.lower, at: strip.bottom[end] } });
  }
  return ways;
}
