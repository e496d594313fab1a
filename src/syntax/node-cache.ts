import type ts from 'typescript';

/* Caches for results that depend on the syntax alone. */

/** Remembers a result for each object. On a `ts.Node`, the result must hold no symbol or type: nodes outlive programs. */
export function perObject<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return key => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** `perObject` for a result that depends on the code around a node. An edit may keep the node, but never its file. */
export function perNode<Key extends ts.Node, Result>(compute: (node: Key) => Result): (node: Key) => Result {
  const inFile = perObject<ts.SourceFile, (node: Key) => Result>(() => perObject(compute));
  return node => inFile(node.getSourceFile())(node);
}
