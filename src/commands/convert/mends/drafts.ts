// Puts the mends of each file together into its draft, with the imports that they need.
import ts from 'typescript';
import { importsOf, type Importable } from '../../../edits/importables.js';
import { addTo } from '../../../syntax/lists.js';
import { draftOf, endOf, type Draft, type Drafts, type Edit } from '../../rewrite/draft.js';
import type { Mend } from '../model.js';
import { gapBefore, lineEndOf, linesAfter, quoted, semicolonOf } from './layout.js';

/** Only the type is imported, so the same modules load as before. */
function importEdit(file: ts.SourceFile, { name, from }: Importable): Edit {
  const clause = typeof from === 'string' ? undefined : from.importClause;
  const bindings = clause?.namedBindings;
  const element = bindings && ts.isNamedImports(bindings) ? bindings.elements.at(-1) : undefined;
  if (element) {
    const keyword = clause && ts.isTypeOnlyImportOrExportDeclaration(clause) ? '' : 'type ';
    return { pos: element.end, text: `,${gapBefore(element)}${keyword}${name}` };
  }
  const specifier = typeof from === 'string' ? quoted(file, from) : from.moduleSpecifier.getText();
  const isTight = importsOf(file).some(statement => /\{\w/.test(statement.getText()));
  const line = `import type ${isTight ? `{${name}}` : `{ ${name} }`} from ${specifier}${semicolonOf(file)}`;
  const last = importsOf(file).at(-1);
  if (last) return linesAfter(last, [line]);
  const first = file.statements.find(node => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression));
  return { pos: first?.getStart(file, true) ?? 0, text: line + lineEndOf(file) };
}

/** Edits at one position keep the order of their kinds, so that a table of names follows its enum's type. */
const isLate = ({ kind }: Mend): number => Number(kind === 'table');

function draftWith(file: ts.SourceFile, mends: readonly Mend[]): Draft {
  const naming = mends.filter(({ kind }) => kind === 'widening' || kind === 'member' || kind === 'cast');
  const imports = new Map(mends.flatMap(mend => mend.imports ?? []).map(found => [found.name, found]));
  const edits = mends
    .toSorted((a, b) => isLate(a) - isLate(b))
    .flatMap(mend => {
      const isUnnamed = mend.editsIfUnnamed && !naming.some(({ owner }) => owner === mend.owner);
      return isUnnamed ? mend.editsIfUnnamed : mend.edits;
    });
  edits.push(...[...imports.values()].map(found => importEdit(file, found)));
  return draftOf(
    file.text,
    edits.toSorted((a, b) => a.pos - b.pos || endOf(a) - endOf(b)),
  );
}

export function draftsOf(mends: Iterable<Mend>): Drafts {
  const byFile = new Map<string, Mend[]>();
  for (const mend of mends) addTo(byFile, mend.at.getSourceFile().fileName, mend);
  const drafts = new Map<string, Draft>();
  for (const [name, own] of byFile) {
    const file = own[0]?.at.getSourceFile();
    if (file) drafts.set(name, draftWith(file, own));
  }
  return drafts;
}
