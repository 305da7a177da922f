import { append, numbersBelow } from "./lists.js";

/** Union-find over the numbers below `count`. */
export class DisjointSets {
  private readonly parents: number[];

  constructor(count: number) {
    this.parents = numbersBelow(count);
  }

  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  /** The set of `a` keeps its representative. */
  join(a: number, b: number): void {
    this.parents[this.find(b)] = this.find(a);
  }

  /** The items of each set, in their own order. */
  groups<T>(items: readonly T[]): T[][] {
    const groups = new Map<number, T[]>();
    items.forEach((item, i) => append(groups, this.find(i), item));
    return [...groups.values()];
  }
}
