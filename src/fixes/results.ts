import ts from 'typescript';
import type { Annotation } from '../annotations/annotation.js';
import { reading } from '../annotations/constraints.js';
import { stringsArgument, symbolNamed } from '../annotations/tag-scope.js';
import { declarationOf, symbolInScope } from '../constants/symbols.js';
import { isIdentifierText } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { calleeOf, type Call } from '../values/calls.js';
import { insertAt, nodeFor, replace, type Document, type Edit } from './document.js';
import { importableFor, importEdits } from './imports.js';

/** `enforce` for `suggest="#enforce(int)"`, which is how Android writes it. */
export function suggestedName({ project }: Document, tag: Annotation): string | undefined {
  const [written] = reading(() => stringsArgument(project, tag, 'suggest')).meaning ?? [];
  const name = written?.replace(/^[\w$.]*#/, '').replace(/\(.*\)$/, '');
  return name !== undefined && isIdentifierText(name) ? name : undefined;
}

/** Calls the function that the tag suggests, if this code can reach it. */
export function callInstead(document: Document, call: Call, tag: Annotation, name: string): Edit[] | undefined {
  const { project } = document;
  const callee = calleeOf(project, call);
  const target = callee && unwrap(callee.expression);
  if (target && ts.isPropertyAccessExpression(target)) {
    const owner = project.checker.getNonNullableType(project.checker.getTypeAtLocation(target.expression));
    return project.checker.getApparentType(owner).getProperty(name) && [replace(nodeFor(document, target.name), name)];
  }
  const declaration = declarationOf(symbolNamed(project, tag, [name]));
  if (!target || !declaration || !ts.isIdentifier(target)) return undefined;
  const rename = replace(nodeFor(document, target), name);
  const inScope = declarationOf(symbolInScope(project, name, call));
  if (inScope === declaration) return [rename];
  const importable = inScope?.getSourceFile() === document.file ? undefined : importableFor(document, declaration);
  return importable?.name === name ? [...importEdits(document, [importable]), rename] : undefined;
}

/** Puts `void` before the call, or before the `await` of it. */
export function discard(document: Document, call: Call): Edit[] {
  let outer: ts.Node = call;
  while (ts.isAwaitExpression(outer.parent) || ts.isNonNullExpression(outer.parent)) outer = outer.parent;
  return [insertAt(nodeFor(document, outer).range[0], 'void ')];
}
