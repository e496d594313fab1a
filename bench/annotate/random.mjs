/** The same choices in every run. */
export function picker() {
  let state = 1;
  return items => items[(state = (state * 48271) % 2147483647) % items.length];
}

/** Each item once, in an order that `pick` chooses. */
export function* shuffled(items, pick) {
  const left = [...items];
  while (left.length > 0) yield left.splice(left.indexOf(pick(left)), 1)[0];
}
