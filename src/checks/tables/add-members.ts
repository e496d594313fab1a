/* The suggestion that completes a list which is tagged `@Exhaustive`. */
import ts from 'typescript';
import type { Member } from '../../contracts/model.js';
import { indentOf, insertAt, lineEndOf, nodeFor, type Document, type Edit } from '../../edits/document.js';
import { importEdits } from '../../edits/imports.js';
import { nameOfMember, obstacleToName } from '../../edits/member-names.js';
import { breaksBuild } from '../../edits/proof/obstacles.js';
import type { Project } from '../../project/project.js';
import type { IncompleteTable } from './tagged-tables.js';

/** Whether the type that is written for a list, if there is one, has room for another element like this member. */
function takes({ checker }: Project, list: ts.Expression, { constant }: Member): boolean {
  const isArgument = ts.isNewExpression(list.parent);
  const expected = checker.getContextualType(isArgument ? list.parent : list);
  const whole = isArgument && list.parent.typeArguments ? checker.getTypeAtLocation(list.parent) : expected;
  if (!whole || whole === checker.getTypeAtLocation(list)) return true;
  if (checker.isTupleType(whole)) return false;
  const [element] = checker.getTypeArguments(checker.getNonNullableType(whole) as ts.TypeReference);
  return !element || !constant || checker.isTypeAssignableTo(checker.getTypeAtLocation(constant.declaration), element);
}

export function addMembers(document: Document, { table, missing, listsMembers }: IncompleteTable): Edit[] | undefined {
  const { project, sourceCode } = document;
  const list = table.literal;
  if (!listsMembers || !ts.isArrayLiteralExpression(list)) return undefined;
  const names = missing.flatMap(member => {
    const name = nameOfMember(document, member, list);
    return name && !breaksBuild(obstacleToName(project, member, name, list)) && takes(project, list, member)
      ? [name]
      : [];
  });
  if (names.length < missing.length) return undefined;

  const imports = importEdits(
    document,
    names.flatMap(({ needs }) => needs ?? []),
  );
  const texts = names.map(({ text }) => text);
  const brackets = nodeFor(document, list);
  const lastElement = list.elements.at(-1);
  if (!lastElement) return [...imports, insertAt(brackets.range[0] + '['.length, texts.join(', '))];

  const closing = sourceCode.getLastToken(brackets);
  const lastToken = closing && sourceCode.getTokenBefore(closing);
  const lastText = closing && sourceCode.getTokenBefore(closing, { includeComments: true });
  if (!closing || !lastToken || !lastText) return undefined;
  const isMultiline = closing.loc.start.line > lastText.loc.end.line;
  const gap = isMultiline ? lineEndOf(document) + indentOf(document, nodeFor(document, lastElement)) : ' ';
  const added = gap + texts.join(`,${gap}`);
  // A comment at the end of the last line stays with its element.
  const end = (isMultiline ? lastText : lastToken).range[1];
  if (list.elements.hasTrailingComma) return [...imports, insertAt(end, `${added},`)];
  const afterLast = lastToken.range[1];
  return [
    ...imports,
    ...(end === afterLast ? [insertAt(end, `,${added}`)] : [insertAt(afterLast, ','), insertAt(end, added)]),
  ];
}
