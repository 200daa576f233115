// Sums over lists that are too long to spread into arguments.

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function spanOf<Item>(
  items: Item[],
  value: (item: Item) => number,
): [min: number, max: number] {
  return [
    items.reduce((least, item) => Math.min(least, value(item)), Infinity),
    items.reduce((most, item) => Math.max(most, value(item)), -Infinity),
  ];
}

export function meanOf<Item>(items: Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0) / items.length;
}

/** Adding 0 turns −0 into 0. */
export const rounded = (value: number, decimals = 2) => Number(value.toFixed(decimals)) + 0;

/** At most `most`, evenly from all over the list. */
export function thinned<Item>(items: Item[], most: number): Item[] {
  const stride = Math.max(1, items.length / most);
  return Array.from(
    { length: Math.min(most, items.length) },
    (_, at) => items[Math.floor(at * stride)]!,
  );
}
