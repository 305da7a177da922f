/** The least and greatest of a measure over some items. */
export function range<T>(items: Iterable<T>, measure: (item: T) => number): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (const item of items) {
    const value = measure(item);
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}

/** The first item with the greatest score. */
export function best<T>(items: readonly T[], score: (item: T) => number): T {
  let winner = items[0];
  let record = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (!(value > record)) continue;
    winner = item;
    record = value;
  }
  return winner;
}

/** As `lists.flat()`, which is many times slower. One list is returned as it is. */
export function flatten<T>(lists: readonly (readonly T[])[]): readonly T[] {
  if (lists.length === 1) return lists[0];
  const items: T[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}

/** 0, 1 and so on, up to but not including `count`. */
export function numbersBelow(count: number): number[] {
  const numbers = new Array<number>(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** A list of one value. For the few entries that a house needs, it is made much faster than a typed array. */
export function repeated<T>(value: T, count: number): T[] {
  const list = new Array<T>(count);
  for (let i = 0; i < count; i++) list[i] = value;
  return list;
}

/** As `list.sort(compare)`, which takes longer to set up than a few items take to insert. */
export function sortFew<T>(list: T[], compare: (a: T, b: T) => number): T[] {
  if (list.length > 16) return list.sort(compare);
  for (let i = 1; i < list.length; i++) {
    const item = list[i];
    let place = i;
    for (; place > 0 && compare(list[place - 1], item) > 0; place--) list[place] = list[place - 1];
    list[place] = item;
  }
  return list;
}

/** The item at an index that wraps round. */
export function cyclic<T>(items: readonly T[], index: number): T {
  return items[((index % items.length) + items.length) % items.length];
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** A closed loop without the corners that repeat the one before, and without the spikes that go out and straight back. */
export function withoutSpikes<T>(ring: readonly T[]): T[] {
  const kept: T[] = [];
  for (const corner of ring) {
    if (corner === kept.at(-2)) kept.pop();
    else if (corner !== kept.at(-1)) kept.push(corner);
  }
  while (kept.length >= 3) {
    if (kept.at(-1) === kept[0] || kept.at(-2) === kept[0]) kept.pop();
    else if (kept.at(-1) === kept[1]) kept.shift();
    else break;
  }
  return kept;
}

/** Sorts items into the chains that they form, given what follows each. A ring may start anywhere. */
export function chainsOf<T>(items: readonly T[], next: ReadonlyMap<T, T | undefined>): T[][] {
  const following = new Set(next.values());
  const free = new Set(items);
  const chains: T[][] = [];
  // What is left after the chains that have a start runs in rings.
  for (const first of [...items.filter((item) => !following.has(item)), ...following]) {
    const chain: T[] = [];
    for (let item = first; item !== undefined && free.delete(item); item = next.get(item)) chain.push(item);
    if (chain.length > 0) chains.push(chain);
  }
  return chains;
}
