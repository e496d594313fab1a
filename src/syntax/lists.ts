/* Small operations on lists and on maps of lists. */

/** Adds an item to the list under a key. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Some items and all that they lead to, nearest first. */
export function closureOf<Item>(start: Iterable<Item>, next: (item: Item) => Iterable<Item>): Item[] {
  const found = new Set(start);
  for (const item of found) for (const further of next(item)) found.add(further);
  return [...found];
}

/** The index of the first item that starts at or after `position`, in a list sorted by position. */
export function firstIndexFrom(items: readonly { readonly pos: number }[], position: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle]?.pos ?? Infinity) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
