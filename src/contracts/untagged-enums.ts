/*
 * Reads the type of a const-object enum, `(typeof E)[keyof typeof E]`, as a typedef although it has no tag. Only
 * `int-def` and `string-def` may see it that way, so they ask in a project of their own, which `withUntaggedEnums` gives.
 */
import ts from 'typescript';
import { enumSideOf } from '../constants/enum-types.js';
import { enumerationOfSymbol, type Enumeration } from '../constants/enumerations.js';
import { holdsFlags } from '../constants/flags.js';
import { oncePerProject } from '../project/cache.js';
import { projectOf, type Project } from '../project/project.js';
import type { UntaggedEnums } from '../project/settings.js';
import { filesOutsidePlatform, providerOf } from '../symbols/origins.js';
import { enclosingAlias, symbolQueriedBy, type ScopedType } from '../symbols/written-types.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { perObject } from '../syntax/node-cache.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { tagsOn } from '../tags/doc-tags.js';
import { jsDocNodesIn } from '../tags/file-tags.js';
import { statedAt } from './constraints.js';
import { USER, type Typedef } from './model.js';
import { membersOfEnumeration } from './typedef-members.js';

/** A `typeof E` from which the type of a const-object enum may be made. */
interface EnumQuery {
  readonly node: ts.TypeQueryNode;
  readonly enumeration: Enumeration;
}

const BASES: Record<UntaggedEnums, readonly Typedef['base'][]> = { numbers: ['number'], all: ['number', 'string'] };

/** Each `typeof X` in a file's types, apart from `keyof typeof X`, which gives names. */
const queriesIn = perObject((file: ts.SourceFile): readonly ts.TypeQueryNode[] => {
  const inComments = isJavaScript(file) ? jsDocNodesIn(file, /typeof/g).filter(ts.isTypeQueryNode) : [];
  return [...nodesOf(file, ts.SyntaxKind.TypeQuery), ...inComments].filter(
    ({ parent }) => !ts.isTypeOperatorNode(parent),
  );
});

/** A package's enums are left out: unless its authors tagged them, they chose to accept literals. */
function isOwn(project: Project, node: ts.Node): boolean {
  return providerOf(project, node) === 'own';
}

const enumQueriesIn = oncePerProject((project, file: ts.SourceFile): readonly EnumQuery[] =>
  (isOwn(project, file) ? queriesIn(file) : []).flatMap(node => {
    const enumeration = enumerationOfSymbol(project, symbolQueriedBy(project, node));
    return enumeration?.form === 'fixed' ? [{ node, enumeration }] : [];
  }),
);

const enumQueriesOf = oncePerProject(project =>
  filesOutsidePlatform(project).flatMap(file => enumQueriesIn(project, file)),
);

/** Whether the program makes a type of the values of a const object, with or without a tag. */
export function hasValueType(project: Project, enumeration: Enumeration): boolean {
  return enumQueriesOf(project).some(query => query.enumeration === enumeration);
}

function isUntagged({ node, enumeration }: EnumQuery, which: UntaggedEnums): boolean {
  const alias = enclosingAlias(node);
  if (alias && tagsOn(alias).some(({ name }) => name.endsWith('Def'))) return false;
  return enumeration.members.some(({ value }) => BASES[which].some(base => base === typeof value));
}

/** Where the types that this project reads as typedefs start. */
export const untaggedQueriesOf = oncePerProject((project): readonly ts.Node[] => {
  const which = project.settings.untaggedEnums;
  const queries = which ? enumQueriesOf(project).filter(query => isUntagged(query, which)) : [];
  return queries.map(({ node }) => node);
});

/** The same program, with its untagged enums read as typedefs. `undefined` if it has none. */
export const withUntaggedEnums = oncePerProject((project, which: UntaggedEnums): Project | undefined => {
  if (!enumQueriesOf(project).some(query => isUntagged(query, which))) return undefined;
  return projectOf(project.program, { ...project.settings, catalog: false, untaggedEnums: which }, project.prefilter);
});

function typedefsOf(project: Project, enumeration: Enumeration, node: ts.Node): Typedef[] {
  const which = project.settings.untaggedEnums;
  const all = membersOfEnumeration(project, enumeration);
  const flag = holdsFlags(project, enumeration, 'written');
  return (which ? BASES[which] : []).flatMap(base => {
    const members = all.filter(({ value }) => typeof value === base);
    const typedef: Typedef = { kind: 'typedef', origin: USER, base, members, flag, open: false };
    return members.length > 0 ? [statedAt(typedef, node)] : [];
  });
}

/** The typedefs that a written type stands for: one for the numbers of its enum, and one for the strings. */
export function impliedTypedefsOf(project: Project, type: ScopedType): readonly Typedef[] {
  const found = project.settings.untaggedEnums && isOwn(project, type.node) ? enumSideOf(project, type) : undefined;
  const isValue = found?.side === 'value' && !found.isList && found.enumeration.form === 'fixed';
  return isValue ? typedefsOf(project, found.enumeration, type.node) : [];
}

/** The typedefs of the untagged enums that a file makes types of. */
export function impliedTypedefsIn(project: Project, file: ts.SourceFile): readonly Typedef[] {
  const queries = project.settings.untaggedEnums ? enumQueriesIn(project, file) : [];
  return queries.flatMap(({ node, enumeration }) => typedefsOf(project, enumeration, node));
}
