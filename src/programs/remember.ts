export function remember<Result>(results: Map<string, Result>, key: string, compute: () => Result): Result {
  if (!results.has(key)) results.set(key, compute());
  return results.get(key) as Result;
}

/** A function that computes its result once for each name. */
export function remembered<Result>(compute: (name: string) => Result): (name: string) => Result {
  const results = new Map<string, Result>();
  return name => remember(results, name, () => compute(name));
}
