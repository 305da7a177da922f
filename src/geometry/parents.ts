/**
 * How rings nest: for each, the smallest of the larger rings that holds it, or -1. Larger rings are settled first, and
 * `holds` is asked no more about a ring once it has said yes.
 *
 * @param areas Of the rings, in either sign.
 * @param candidatesOf The rings that might hold a ring, in any order.
 */
export function findParents(
  areas: readonly number[],
  candidatesOf: (ring: number) => number[],
  holds: (outer: number, inner: number) => boolean,
): number[] {
  const largerFirst = (a: number, b: number): number => Math.abs(areas[b]) - Math.abs(areas[a]) || a - b;
  const parents = areas.map(() => -1);
  for (const ring of areas.map((_, i) => i).sort(largerFirst)) {
    const larger = candidatesOf(ring).filter((other) => largerFirst(other, ring) < 0);
    parents[ring] = larger.sort(largerFirst).findLast((other) => holds(other, ring)) ?? -1;
  }
  return parents;
}
