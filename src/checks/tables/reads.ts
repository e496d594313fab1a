/* Finds reads of a constant table by a member for which it has no entry. */
import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { enumerationAt, enumerationOfType } from '../../constants/enumerations.js';
import { holdsFlags } from '../../constants/flags.js';
import { valueOfType } from '../../constants/literals.js';
import type { Member } from '../../contracts/model.js';
import { typedefsListing } from '../../contracts/typedef-lists.js';
import { membersOfEnumeration } from '../../contracts/typedef-members.js';
import { withUntaggedEnums } from '../../contracts/untagged-enums.js';
import { foundAt } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { isTestFile } from '../../project/test-files.js';
import { isNullishType, presentParts } from '../../symbols/checked-types.js';
import { declarationOf, staticSymbolOf, symbolOf } from '../../symbols/names.js';
import { usesOf } from '../../symbols/references.js';
import { enclosingFunction, isAssignment, isConstBinding } from '../../syntax/declarations.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { isAccess, lastNameOf } from '../../syntax/names.js';
import { isSameReference } from '../../syntax/references.js';
import { isUnderTypeof } from '../../syntax/truth-tests.js';
import { untestedValueOf } from '../../syntax/value-paths.js';
import { someNode } from '../../syntax/walk.js';
import { withWrappers } from '../../syntax/wrappers.js';
import { conditionsAt } from '../../values/guards/conditions.js';
import { isTested } from '../../values/guards/guard-index.js';
import { fateOfKeys } from '../../values/storage/changes.js';
import { declaredOrKnownValues } from '../../values/typedef-values.js';
import { distinct, hasMember, holderNamedBy, keyOf, reaches, tableHeldBy, withoutCount, type Table } from './tables.js';

export interface MissingEntry {
  readonly key: ts.Expression;
  readonly table: ts.Expression;
  /** The members that the key can be and that have no entry. Empty where the key is one constant member. */
  readonly missing: readonly Member[];
}

interface Read {
  /** `TABLE[key]` or `TABLE.get(key)`. */
  readonly node: ts.Expression;
  readonly table: ts.Expression;
  readonly key: ts.Expression;
}

function readAt(node: ts.ElementAccessExpression | ts.CallExpression): Read | undefined {
  if (ts.isElementAccessExpression(node)) return { node, table: node.expression, key: node.argumentExpression };
  const { expression: callee, arguments: args } = node;
  const isGet = ts.isPropertyAccessExpression(callee) && callee.name.text === 'get';
  return isGet && args[0] ? { node, table: callee.expression, key: args[0] } : undefined;
}

/** The variable that takes a value. */
function variableGiven(project: Project, { parent }: ts.Node): ts.Node | undefined {
  if (ts.isVariableDeclaration(parent)) return ts.isIdentifier(parent.name) ? parent : undefined;
  return isAssignment(parent) ? declarationOf(symbolOf(project, parent.left)) : undefined;
}

/** Whether the code around a value reckons with `undefined`: it tests it, has a fallback, or has a type that allows it. */
function expectsAbsence(project: Project, value: ts.Expression): boolean {
  const outer = untestedValueOf(value);
  if (!outer || isTested(project, value) || isUnderTypeof(value)) return true;
  const { parent } = outer;
  if ((isAccess(parent) || ts.isCallExpression(parent)) && parent.expression === outer)
    return !!parent.questionDotToken;
  if (ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent)) return true;
  const isAsserted = ts.isNonNullExpression(withWrappers(value));
  const expected = ts.isExpression(outer) && !isAsserted ? project.checker.getContextualType(outer) : undefined;
  return expected !== undefined && unionConstituents(expected).some(isNullishType);
}

function isHandled(project: Project, { node, table }: Read): boolean {
  if (expectsAbsence(project, node)) return true;
  const variable = variableGiven(project, untestedValueOf(node) ?? node);
  if (variable && usesOf(project, variable).some(use => expectsAbsence(project, use))) return true;
  const namesTable = (part: ts.Node): boolean => ts.isExpression(part) && isSameReference(part, table);
  return conditionsAt(project, node).some(({ test }) => someNode(test, namesTable));
}

function hasEntry(table: Table, member: Pick<Member, 'value' | 'constant'>): boolean {
  return table.kind === 'list' ? reaches(table, member) : hasMember(table, member);
}

/** Whether a key is a constant member that the table lacks. `undefined` if it is no constant. */
function lacksConstant(project: Project, table: Table, key: ts.Expression): boolean | undefined {
  const constant = keyOf(project, key)?.constant;
  if (constant?.value === undefined || constant.mutable) return undefined;
  if (hasEntry(table, constant)) return false;
  return enumerationAt(project, constant.root.parent) !== undefined || typedefsListing(project, constant).length > 0;
}

interface Choice {
  readonly all: readonly Member[];
  /** Those that no test has excluded. */
  readonly possible: readonly Member[];
}

function choiceOfNativeEnum(project: Project, key: ts.Expression): Choice | undefined {
  const types = presentParts(project.checker.getTypeAtLocation(key));
  const [enumeration, other] = new Set(types.map(type => enumerationOfType(project, type)));
  if (!enumeration || other || holdsFlags(project, enumeration)) return undefined;
  const all = membersOfEnumeration(project, enumeration);
  const values = new Set(types.map(valueOfType));
  return { all, possible: all.filter(({ value }) => values.has(value)) };
}

/** The members of the enum or closed typedef of which a key is a value. */
function choiceOf(project: Project, key: ts.Expression): Choice | undefined {
  const [value, other] = declaredOrKnownValues(withUntaggedEnums(project, 'all') ?? project, key);
  if (value?.kind !== 'typedef') return choiceOfNativeEnum(project, key);
  const { flag, open, origin, members } = value.typedef;
  const isClosed = !flag && !open && origin.reading === 'all' && value.tested !== 'opaque';
  return isClosed && !other ? { all: members, possible: value.members } : undefined;
}

/** A table with fewer of the members is partial on purpose. */
const NEARLY_ALL = 2 / 3;

function lackingMembers(project: Project, table: Table, key: ts.Expression): readonly Member[] {
  const choice = choiceOf(project, key);
  const members = withoutCount(choice?.all ?? []);
  const all = distinct(members);
  if (!choice || all.some(({ value }) => value === undefined)) return [];
  const present = all.filter(member => hasEntry(table, member));
  return present.length / all.length >= NEARLY_ALL
    ? distinct(choice.possible).filter(member => !hasEntry(table, member) && members.includes(member))
    : [];
}

/** A member is a constant outside any function. Most keys are counters and other locals. */
function mayBeMember(project: Project, key: ts.Expression): boolean {
  const declaration = lastNameOf(key) === undefined ? undefined : declarationOf(staticSymbolOf(project, key));
  if (!declaration || ts.isParameter(declaration)) return false;
  return !ts.isVariableDeclaration(declaration) || (isConstBinding(declaration) && !enclosingFunction(declaration));
}

function missingEntry(project: Project, read: Read, everyMember: boolean): MissingEntry | undefined {
  if (!everyMember && !mayBeMember(project, read.key)) return undefined;
  const holder = holderNamedBy(project, read.table);
  const table = holder && tableHeldBy(project, holder);
  if (!holder || !table?.isCounted || (table.kind === 'map') !== ts.isCallExpression(read.node)) return undefined;
  if (table.kind === 'set' || (table.kind !== 'list' && table.keys.some(key => key?.text === undefined)))
    return undefined;
  const lacks = lacksConstant(project, table, read.key);
  const missing = lacks === undefined && everyMember ? lackingMembers(project, table, read.key) : [];
  if (!lacks && missing.length === 0) return undefined;
  const isSure = !isHandled(project, read) && fateOfKeys(project, holder) === 'unchanged';
  return isSure ? { key: read.key, table: read.table, missing } : undefined;
}

/** With `everyMember`, a read by any value of an enum counts too. */
export function missingEntriesIn(project: Project, file: ts.SourceFile, everyMember: boolean): MissingEntry[] {
  const reads = nodesOf(file, ts.SyntaxKind.ElementAccessExpression, ts.SyntaxKind.CallExpression).flatMap(
    node => readAt(node) ?? [],
  );
  const found = foundAt((_, read: Read) => missingEntry(project, read, everyMember), project, reads);
  return found.length > 0 && isTestFile(project, file) ? [] : found;
}
