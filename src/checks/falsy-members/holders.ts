import ts from 'typescript';
import { enumerationAt, literalIn } from '../../constants/enumerations.js';
import type { Ask, Question } from '../../prefilter/search.js';
import { typeSearchFor } from '../../prefilter/types.js';
import { oncePerProject } from '../../project/cache.js';
import { NO_PREFILTER, type Project } from '../../project/project.js';
import { filesOutsidePlatform, originOf } from '../../symbols/origins.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { addTo } from '../../syntax/lists.js';
import { isImmutableLiteral } from '../../syntax/literals.js';
import { nameOf } from '../../syntax/names.js';
import { perObject } from '../../syntax/node-cache.js';
import { walk } from '../../syntax/walk.js';
import { unwrap } from '../../syntax/wrappers.js';
import { falsyMemberOf, isFalsy } from './members.js';

/* Dismisses `x || y` with no type: only a few names of a program can lead to an enum with a falsy member. */

function isWrittenFalsy(property: ts.ObjectLiteralElementLike): boolean {
  const value = ts.isPropertyAssignment(property) ? unwrap(property.initializer) : property;
  return !ts.isLiteralExpression(value) || value.text === '' || value.text === '0' || value.text === '0n';
}

/** What may be an enum: a `const` object is one only if it is immutable or has `@enum`. */
const candidatesIn = perObject((file: ts.SourceFile): readonly ts.Node[] => {
  const hasTag = file.text.includes('@enum');
  const hasObjects = !file.isDeclarationFile && (hasTag || /\bas const\b|<const>|\bfreeze\b|\{const\}/.test(file.text));
  const literals = hasObjects
    ? nodesOf(file, ts.SyntaxKind.VariableDeclaration).flatMap(variable => literalIn(variable) ?? [])
    : [];
  return [
    ...(/\benum\s+[\p{ID_Continue}$]+\s*[{/]/u.test(file.text) ? nodesOf(file, ts.SyntaxKind.EnumDeclaration) : []),
    ...literals.filter(literal => (hasTag || isImmutableLiteral(literal)) && literal.properties.some(isWrittenFalsy)),
  ];
});

/** For each name that a package's types mention, the names of the members, aliases and imports that do. */
const mentionsIn = perObject((file: ts.SourceFile): ReadonlyMap<string, readonly string[]> => {
  const mentions = new Map<string, string[]>();
  walk(file, node => {
    if (!ts.isIdentifier(node) || (node.parent as ts.NamedDeclaration).name === node) return;
    const holder = ts.findAncestor(
      node.parent,
      outer =>
        'name' in outer &&
        !ts.isParameter(outer) &&
        !ts.isTypeParameterDeclaration(outer) &&
        nameOf(outer) !== undefined,
    );
    if (holder) addTo(mentions, node.text, nameOf(holder) ?? '');
  });
  return mentions;
});

/** The search knows the members of the user's code by name. Those of packages have to be listed for it. */
function addPackageMembers(project: Project, holders: Set<Question | undefined>, enums: readonly string[]): void {
  const files = filesOutsidePlatform(project).filter(file => originOf(project, file) === 'package');
  for (let names = enums; names.length > 0;) {
    const pattern = new RegExp(names.join('|').replaceAll('$', '\\$'));
    const found = files
      .filter(file => pattern.test(file.text))
      .flatMap(file => names.flatMap(name => mentionsIn(file).get(name) ?? []));
    const fresh = [...new Set(found)].filter(name => !holders.has(name));
    for (const name of fresh) holders.add(name);
    // Only the name of a type can be mentioned in turn.
    names = fresh.filter(name => /^[A-Z][\w$]*$/.test(name));
  }
}

const searchOf = oncePerProject((project): Ask => {
  const holders = new Set<Question | undefined>();
  const ofPackages: string[] = [];
  for (const node of filesOutsidePlatform(project).flatMap(candidatesIn)) {
    const enumeration = enumerationAt(project, node);
    if (!enumeration || !falsyMemberOf(project, enumeration)) continue;
    // `Mode.A | Mode.B` names the member and not its enum.
    const falsy = enumeration.members.filter(({ value }) => isFalsy(value)).map(({ declaration }) => declaration);
    const declaration = ts.findAncestor(node, outer => !ts.isExpression(outer));
    for (const holder of [enumeration.name, declaration, ...falsy]) holders.add(holder);
    if (originOf(project, node) === 'package') ofPackages.push(enumeration.name);
  }
  addPackageMembers(project, holders, ofPackages);
  return holders.size > 0 ? typeSearchFor(project, holders) : () => false;
});

/** Whether an enum with a falsy member can be in the type of an expression. Yes is always right. */
export function mayHoldFalsyMember(project: Project, expression: ts.Expression): boolean {
  return project.prefilter === NO_PREFILTER || searchOf(project)(expression);
}
