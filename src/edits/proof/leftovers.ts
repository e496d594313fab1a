// The parts of the proof that ask what a fix leaves behind: a comment that covers other code, or an unused name.
import { forEachComment } from 'ts-api-utils';
import ts from 'typescript';
import type { Project } from '../../project/project.js';
import { localSymbolOf } from '../../symbols/names.js';
import { isExported } from '../../syntax/exports.js';
import { addTo } from '../../syntax/lists.js';
import { perObject } from '../../syntax/node-cache.js';
import { isVariableUse } from '../../syntax/references.js';
import { contains, someNode, walk } from '../../syntax/walk.js';
import type { Change } from './change.js';

/** The lines of a file on which a comment turns a check off. */
interface ExcusedLines {
  /** Those where the compiler or typescript-eslint is silenced. */
  readonly covered: ReadonlySet<number>;
  /** Those that end in a comment about the next line, for any tool. */
  readonly introducing: ReadonlySet<number>;
}

const FOR_COMPILER = /^[/*\s]*@ts-(?:ignore|expect-error)/m;
const FOR_LINTER = /^[/*\s]*(?:es|ox)lint-disable-(next-)?line\b/;

function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line;
}

const excusedLinesOf = perObject((file: ts.SourceFile): ExcusedLines => {
  const covered = new Set<number>();
  const introducing = new Set<number>();
  if (!/@ts-(?:ignore|expect-error)|lint-disable/.test(file.text)) return { covered, introducing };
  // The compiler's comments reach past blank lines and line comments.
  const isSkipped = (line: number): boolean => {
    const starts = file.getLineStarts();
    return line < starts.length && /^\s*(?:\/\/|$)/.test(file.text.slice(starts[line], starts[line + 1]));
  };
  forEachComment(file, (text, { pos, end }) => {
    const comment = text.slice(pos, end);
    const forLinter = FOR_LINTER.exec(comment);
    if (!forLinter && !FOR_COMPILER.test(comment)) return;
    const isForNextLine = !forLinter || forLinter[1] !== undefined;
    let line = lineOf(file, end);
    if (isForNextLine) introducing.add(line++);
    while (isForNextLine && isSkipped(line)) line++;
    if (!forLinter || comment.includes('@typescript-eslint/')) covered.add(line);
  });
  return { covered, introducing };
});

/** Whether a comment silences the compiler or typescript-eslint on the line where a node starts. */
export function isExcused(node: ts.Node): boolean {
  const file = node.getSourceFile();
  return excusedLinesOf(file).covered.has(lineOf(file, node.getStart()));
}

/** Whether an error could leave the line that a comment excuses, or a new line could come between the two. */
export function disturbsComment(_: Project, { at, cache, keepsError }: Change): boolean {
  const file = at.getSourceFile();
  const { covered, introducing } = excusedLinesOf(file);
  if (cache && cache.form !== 'existing' && introducing.has(lineOf(file, cache.ready.end))) return true;
  const first = lineOf(file, at.getStart());
  const last = lineOf(file, at.end);
  if (keepsError && first === last) return false;
  for (let line = first; line <= last; line++) if (covered.has(line)) return true;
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
