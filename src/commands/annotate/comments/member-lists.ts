/* Writes the members of a typedef in the shortest form that a tag has for them. */
import ts from 'typescript';
import { literalText } from '../../../constants/primitive.js';
import type { Member, Typedef } from '../../../contracts/model.js';
import { constantsOfBase } from '../../../contracts/typedef-members.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { nameOf } from '../../../syntax/names.js';
import { isJavaScript } from '../../../syntax/wrappers.js';
import { containerOf, membersIn } from '../evidence/families.js';
import { nameFor, textOfTagName, type Name } from './names.js';

/** A longer list is written by its prefix, although that does not follow a rename. */
const MAX_LINKS = 8;

/** The enum, object or class whose constants these are, if they are all of them. */
const wholeContainerOf = oncePerProject((project, members: readonly Member[]): ts.Node | undefined => {
  // An object that spreads another has that one's members first.
  const last = members.at(-1);
  const container = last?.constant && containerOf(last.constant.declaration);
  if (!container) return undefined;
  const base: Typedef['base'] = typeof last.value === 'string' ? 'string' : 'number';
  const held = constantsOfBase(project, membersIn(project, container), base);
  const roots = new Set(held.map(({ constant }) => constant?.root));
  const isSame = held.length === members.length && members.every(({ constant }) => roots.has(constant?.root));
  return isSame ? container : undefined;
});

/** `MODE_`, if the members have that prefix and no other declaration of their file does. */
const prefixOf = oncePerProject((_, members: readonly Member[]): string | undefined => {
  const names = members.map(({ path }) => path?.at(-1) ?? '');
  let [prefix = ''] = names;
  while (!names.every(name => name.startsWith(prefix))) prefix = prefix.slice(0, -1);
  prefix = prefix.includes('_') ? prefix.replace(/[^_]*$/, '') : prefix.replace(/[A-Z]+$/, '');
  const file = members[0]?.constant?.declaration.getSourceFile();
  if (!file || prefix.length < 2) return undefined;
  const { PropertyAssignment, PropertyDeclaration, VariableDeclaration } = ts.SyntaxKind;
  const declarations = nodesOf(file, VariableDeclaration, PropertyDeclaration, PropertyAssignment);
  const matching = declarations.filter(declaration => nameOf(declaration)?.startsWith(prefix));
  return matching.length === members.length ? prefix : undefined;
});

function patternFor(project: Project, members: readonly Member[], names: readonly Name[]): string | undefined {
  const prefix = prefixOf(project, members);
  const holders = new Set(names.map(({ path }) => path.slice(0, -1).join('.')));
  const imported = names.find(({ isInScope }) => !isInScope);
  const sample = imported ?? (holders.size === 1 ? names[0] : undefined);
  if (prefix === undefined || !sample?.path.at(-1)?.startsWith(prefix)) return undefined;
  return [...sample.path.slice(0, -1), `${prefix}*`].join('.');
}

/** The arguments that list the members in the tag of a declaration. */
export function memberTexts(project: Project, declaration: ts.Node, members: readonly Member[]): string[] {
  const container = wholeContainerOf(project, members);
  const whole = container && nameFor(project, declaration, container);
  if (whole) return [textOfTagName(whole)];

  const names: Name[] = [];
  for (const { constant } of members) {
    const name = constant && nameFor(project, declaration, constant.declaration);
    // Names beside values would refuse some literals and accept others.
    if (!name) return [...new Set(members.map(({ value = 0 }) => literalText(value)))];
    names.push(name);
  }
  // A tag cannot list a static that lacks `readonly`, but a prefix finds it.
  const isMutable = members.some(({ constant }) => constant?.mutable && !isJavaScript(constant.root));
  const needsPattern = isMutable || names.length > MAX_LINKS || names.some(({ isInScope }) => !isInScope);
  const pattern = needsPattern ? patternFor(project, members, names) : undefined;
  return pattern === undefined ? [...new Set(names.map(textOfTagName))] : [pattern];
}
