import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { localSymbolOf } from '../../symbols/names.js';
import { isExported } from '../../syntax/exports.js';
import { addTo } from '../../syntax/lists.js';
import { perObject } from '../../syntax/node-cache.js';
import { isVariableUse } from '../../syntax/references.js';
import { contains, someNode, walk } from '../../syntax/walk.js';
import type { Change } from './change.js';

const FOR_NEXT_LINE =
  /(?:\/\/|\/\*)[/*\s]*(?:@ts-(?:ignore|expect-error)|eslint-disable-next-line\b.*@typescript-eslint\/)/;
const FOR_OWN_LINE = /eslint-disable-line\b.*@typescript-eslint\//;

const hasSuchComments = perObject((file: ts.SourceFile) =>
  /@ts-(?:ignore|expect-error)|eslint-disable/.test(file.text),
);

function lineText(file: ts.SourceFile, line: number): string {
  const starts = file.getLineStarts();
  return file.text.slice(starts[line], starts[line + 1]);
}

/** Whether a comment on a line above turns a check off for this one. It reaches past blank lines and line comments. */
function isCovered(file: ts.SourceFile, line: number): boolean {
  for (let above = line - 1; above >= 0; above--) {
    const text = lineText(file, above);
    if (FOR_NEXT_LINE.test(text)) return true;
    if (!/^\s*(?:\/\/|$)/.test(text)) break;
  }
  return false;
}

/** Whether an error could leave the line that a comment excuses, or a new line could come between the two. */
export function disturbsComment(_: Project, { at, cache, keepsError }: Change): boolean {
  const file = at.getSourceFile();
  if (!hasSuchComments(file)) return false;
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  if (cache && cache.form !== 'existing' && FOR_NEXT_LINE.test(lineText(file, lineOf(cache.ready.end)))) return true;
  const [first, last] = [lineOf(at.getStart()), lineOf(at.end)];
  if (keepsError && first === last) return false;
  for (let line = first; line <= last; line++)
    if (isCovered(file, line) || FOR_OWN_LINE.test(lineText(file, line))) return true;
  return false;
}

/** Unlike the index of variables, this one has the names in types. */
const identifiersByText = perObject((file: ts.SourceFile) => {
  const byText = new Map<string, ts.Identifier[]>();
  walk(file, node => {
    if (ts.isIdentifier(node) && isVariableUse(node)) addTo(byText, node.text, node);
  });
  return byText;
});

/** Whether a rewritten expression has the last use of an import or declaration, outside the parts that it keeps. */
export function leavesNameUnused(project: Project, change: Pick<Change, 'at' | 'kept' | 'others'>): boolean {
  const { at, kept = [], others } = change;
  const file = at.getSourceFile();
  const isKept = (name: ts.Node): boolean =>
    kept.some(part => contains(part, name)) ||
    !ts.findAncestor(name, outer => outer === at || others?.has(outer) === true);
  const isLastUse = (name: ts.Node): boolean => {
    if (!ts.isIdentifier(name) || !isVariableUse(name) || isKept(name)) return false;
    const symbol = localSymbolOf(project, name);
    const declaration = symbol?.declarations?.[0];
    if (declaration?.getSourceFile() !== file || contains(at, declaration) || isExported(declaration)) return false;
    const keepsItUsed = (other: ts.Identifier): boolean =>
      isKept(other) && !contains(declaration, other) && localSymbolOf(project, other) === symbol;
    return !identifiersByText(file).get(name.text)?.some(keepsItUsed);
  };
  return someNode(at, isLastUse);
}
