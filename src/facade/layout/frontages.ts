import { type Bays, baysOf, middleOfBay } from "../../document/bays.js";
import type { Facade } from "../../document/style-types.js";
import { best, groupBy, numbersBelow } from "../../geometry/lists.js";
import { dot, subtract } from "../../geometry/vector3.js";
import type { Span } from "../pieces.js";
import { rulesAt, type Wall, type WallEdge } from "../walls.js";

/** A length of wall that has one set of rules, divided into bays. */
export interface Frontage {
  wall: Wall;
  edges: WallEdge[];
  rules: Facade;
  span: Span;
  bays: Bays;
  /** The middle of each bay, across the wall. */
  middles: number[];
}

/** Divides the walls into bays. Faces that stand above each other, as under a jetty or a gable, share theirs. */
export function frontagesOf(walls: readonly Wall[]): Frontage[] {
  const stacks = groupBy(walls, ({ elevation, edges, kind, gap, face }) =>
    kind === "dormer" || gap !== undefined ? face : `${elevation.partIndex} ${edges[0]?.ring} ${edges[0]?.edge}`,
  );
  return [...stacks.values()].flatMap((stack) => stack.flatMap((wall) => divide(wall, spanOfStack(wall, stack))));
}

/** The span of the lowest face that lies mostly above or below a wall, or else the wall's own. */
function spanOfStack(wall: Wall, stack: readonly Wall[]): Span {
  const own: Span = [wall.extent[0], wall.extent[2]];
  if (stack.length === 1 || wall.gap !== undefined) return own;
  const spans = stack.flatMap((other) => {
    const shift = dot(subtract(other.origin, wall.origin), wall.right);
    const span: Span = [other.extent[0] + shift, other.extent[2] + shift];
    const shared = Math.min(span[1], own[1]) - Math.max(span[0], own[0]);
    const isAligned = dot(other.right, wall.right) > 0.999 && shared > 0.6 * (own[1] - own[0]);
    return isAligned ? [{ span, bottom: other.extent[1] }] : [];
  });
  return best(spans, ({ bottom }) => -bottom)?.span ?? own;
}

function divide(wall: Wall, [left, right]: Span): Frontage[] {
  // Edges that say nothing of their own run together.
  const runs: WallEdge[][] = [];
  for (const edge of wall.edges) {
    const last = runs.at(-1);
    if (last && !last[0].settings && !edge.settings) last.push(edge);
    else runs.push([edge]);
  }
  if (runs.length === 0 || wall.gap !== undefined) runs.splice(0, runs.length, wall.edges);
  return runs.flatMap((edges, i) => {
    const from = i === 0 ? left : Math.max(left, Math.min(...edges[0].span));
    const to = i === runs.length - 1 ? right : Math.min(right, Math.max(...edges.at(-1)!.span));
    const rules = rulesAt(wall, edges[0]);
    if (!rules || to <= from) return [];
    const bays = baysOf(to - from, wall.gap === undefined ? rules : { bay: to - from, margin: 0 });
    const middles = numbersBelow(bays.count).map((bay) => from + middleOfBay(bays, bay));
    return [{ wall, edges, rules, span: [from, to], bays, middles }];
  });
}
