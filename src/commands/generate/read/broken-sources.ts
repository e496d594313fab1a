// Finds the syntax errors and broken tags in the declarations that the schemas rest on.
import ts from 'typescript';
import { brokenAnnotationsIn, misspellingsIn } from '../../../checks/annotations/validation.js';
import { problemAt, problemOfDiagnostic } from '../../../programs/problem.js';
import type { Problem } from '../../../programs/refusal.js';
import { addTo } from '../../../syntax/lists.js';
import { isInLibrary, type Reader } from './reader.js';
import { isNamedType } from './tags.js';

function brokenTagsIn(reader: Reader, file: ts.SourceFile): { pos: number; text: string }[] {
  const broken = brokenAnnotationsIn(reader.project, file).map(({ label, problem, at }) => ({
    pos: 'host' in at ? at.pos : at.getStart(),
    text: `${label} is broken: ${problem}.`,
  }));
  const misspelt = (isInLibrary(reader, file) ? [] : misspellingsIn(file)).map(({ word, intended, at }) => ({
    pos: at.pos,
    text: `@${word} is not a tag. Did you mean @${intended}?`,
  }));
  return [...broken, ...misspelt].sort((a, b) => a.pos - b.pos);
}

/** In a `@typedef`, the compiler ends the list of properties at the first tag that it does not know. */
function lostProperty(node: ts.Node): Problem[] {
  const tags = ts.isJSDoc(node) ? (node.tags ?? []) : [];
  const lost = tags.find(({ tagName }) => /^prop(erty)?$/.test(tagName.text));
  const text =
    'TypeScript ignores this @property, because another tag stands before it. ' + 'Put that tag in parentheses.';
  return lost && tags.some(ts.isJSDocTypedefTag) ? [problemAt(node.getSourceFile(), lost.pos, text)] : [];
}

/** The members of an enum, an interface or a class are consulted one by one. */
function holds(node: ts.Node, pos: number): boolean {
  const end = isNamedType(node) ? node.members.pos : node.end;
  return node.pos <= pos && pos < end;
}

/** A broken tag constrains nothing, so a schema would let through what its author meant to keep out. */
export function problemsInSources(reader: Reader, input: ts.SourceFile, whole: boolean): Problem[] {
  const { program } = reader.project;
  const ranges = new Map<ts.SourceFile, ts.Node[]>([[input, whole ? [input] : []]]);
  for (const node of reader.consulted) {
    const file = node.getSourceFile();
    const range = ts.findAncestor(node, ts.isJSDoc) ?? node;
    if (!program.isSourceFileDefaultLibrary(file)) addTo(ranges, file, range);
  }
  return [...ranges].flatMap(([file, nodes]) => {
    const [syntaxError] = program.getSyntacticDiagnostics(file);
    if (syntaxError) return [problemOfDiagnostic(syntaxError)];
    const broken = brokenTagsIn(reader, file)
      .filter(({ pos }) => nodes.some(node => holds(node, pos)))
      .map(({ pos, text }) => problemAt(file, pos, text));
    return [...broken, ...[...new Set(nodes)].flatMap(lostProperty)];
  });
}
