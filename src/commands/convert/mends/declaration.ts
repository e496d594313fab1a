// Rewrites an enum's declaration as an object and a tagged type. It edits only the punctuation, so comments stay.
import ts from 'typescript';
import { hasModifier } from '../../../syntax/declarations.js';
import { unwrap } from '../../../syntax/wrappers.js';
import type { Edit } from '../../rewrite/draft.js';
import { replace, type Candidate, type Finding } from '../model.js';
import { constantsReadBy } from '../survey/candidates.js';
import { obstacleToReading } from '../survey/loading.js';
import { castEdits } from './casts.js';
import { linesAfter, quoted, semicolonOf } from './layout.js';

/** A value that the source does not spell out, in the base and width of the nearest number above it. */
function valueText({ project }: Candidate, member: ts.EnumMember): string {
  const value = project.checker.getConstantValue(member) ?? 0;
  if (typeof value === 'string') return quoted(member.getSourceFile(), value);
  const above = member.parent.members.findLast(
    ({ pos, initializer }) => pos <= member.pos && initializer && ts.isNumericLiteral(initializer),
  );
  const [, prefix, digits = ''] = /^(0[xXbB])(\w+)$/.exec(above?.initializer?.getText() ?? '') ?? [];
  if (prefix === undefined || value < 0 || !Number.isSafeInteger(value)) return String(value);
  const text = value.toString(/x/i.test(prefix) ? 16 : 2).padStart(digits.replaceAll('_', '').length, '0');
  return prefix + (/[A-F]/.test(digits) ? text.toUpperCase() : text);
}

/** An object cannot read its own members, so `Both = Read | Write` becomes `Both: 3 /* Read | Write *\/`. */
function initializerEdits(owner: Candidate, member: ts.EnumMember, initializer: ts.Expression): Edit[] {
  const { project, node, tag } = owner;
  const reads = constantsReadBy(project, member);
  const own = reads.filter(({ target }) => target.parent === node);
  const written = initializer.getText();
  if (own.length > 0 && own.length === reads.length && !/\/[/*]|\*\//.test(written))
    return [replace(initializer, `${valueText(owner, member)} /* ${written} */`)];

  const edits = own.map(({ at, target }) => {
    const text = valueText(owner, target as ts.EnumMember);
    return replace(at, text.startsWith('-') ? `(${text})` : text);
  });
  // The type of `1 << 3` is `number`, which would swallow the union of the others.
  const isLiteral = project.checker.getTypeAtLocation(unwrap(initializer)).isLiteral();
  if (tag === 'FlagDef' || isLiteral) return edits;
  return [...edits, ...castEdits(initializer, valueText(owner, member))];
}

function memberEdits(owner: Candidate, member: ts.EnumMember): Edit[] {
  const { name, initializer } = member;
  if (!initializer) return [{ pos: name.end, text: `: ${valueText(owner, member)}` }];
  // An initialiser's `pos` is just past the `=`.
  const equals = initializer.pos - 1;
  const isPlainGap = member.getSourceFile().text.slice(name.end, equals).trim() === '';
  const colon = { pos: isPlainGap ? name.end : equals, end: initializer.pos, text: ':' };
  const space = initializer.getStart() === initializer.pos ? [{ ...colon, text: ': ' }] : [colon];
  return [...space, ...initializerEdits(owner, member, initializer)];
}

export function exportKeywordOf({ node }: Candidate): string {
  return hasModifier(node, ts.ModifierFlags.Export) ? 'export ' : '';
}

/** The values that an initialiser takes from outside its enum were written in place, and will now be read. */
function obstaclesInInitializers(owner: Candidate): Finding[] {
  const { project, node } = owner;
  return node.members
    .flatMap(member => constantsReadBy(project, member))
    .filter(({ target }) => target.parent !== node)
    .flatMap(({ at }) => {
      const reason = obstacleToReading(project, at);
      return reason === undefined ? [] : { owner, at, reason };
    });
}

export function declarationFindings(owner: Candidate): Finding[] {
  const { name, node, tag } = owner;
  const file = node.getSourceFile();
  const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.EnumKeyword) ?? node;
  const semicolon = semicolonOf(file);
  const type = tag === 'FlagDef' ? 'number' : `(typeof ${name})[keyof typeof ${name}]`;
  const alias = linesAfter(node, [
    `/** @${tag} (${name}) */`,
    `${exportKeywordOf(owner)}type ${name} = ${type}${semicolon}`,
  ]);
  const hasSemicolon = file.text[node.end] === ';' && alias.pos > node.end;
  const edits = [
    owner.isConst ? { pos: keyword.pos, end: keyword.end, text: '' } : replace(keyword, 'const'),
    { pos: node.name.end, text: file.text[node.name.end] === '{' ? ' = ' : ' =' },
    ...node.members.flatMap(member => memberEdits(owner, member)),
    { pos: node.end, text: ` as const${hasSemicolon ? '' : semicolon}` },
    alias,
  ];
  return [...obstaclesInInitializers(owner), { owner, at: node, kind: 'declaration', edits }];
}
