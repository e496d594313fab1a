/* Finds the constants that are alternatives to each other: an enum, an object, a class's statics, or a row with one prefix. */
import ts from 'typescript';
import { constantOfDeclaration } from '../../../constants/constant.js';
import { enumerationOfSymbol, holderOfLiteral, wordsOf } from '../../../constants/enumerations.js';
import { holdsFlags } from '../../../constants/flags.js';
import { isInteger } from '../../../constants/primitive.js';
import type { Member } from '../../../contracts/model.js';
import { propertyMembers } from '../../../contracts/typedef-members.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { isConstBinding, isStatic } from '../../../syntax/declarations.js';
import { addTo } from '../../../syntax/lists.js';
import { nameOf } from '../../../syntax/names.js';

export interface Family {
  /** `Mode`, or `MODE*`. */
  readonly name: string;
  readonly base: 'number' | 'string';
  readonly members: readonly Member[];
  readonly byRoot: ReadonlyMap<ts.Node | undefined, Member>;
  /** True if the members are written or named as bits. */
  readonly isBits: boolean;
  /** True if no two members have one value. */
  readonly hasOwnValues: boolean;
  /** True if only their class or namespace holds the members together. */
  readonly isLoose: boolean;
}

/** The enum, class or namespace that holds a constant, or the variable or property of its object. */
export function containerOf(declaration: ts.Node): ts.Node | undefined {
  const { parent } = declaration;
  if (ts.isEnumMember(declaration)) return parent;
  if (ts.isPropertyDeclaration(declaration)) return isStatic(declaration) ? parent : undefined;
  if (ts.isObjectLiteralElement(declaration)) return holderOfLiteral(parent);
  const block = ts.isVariableDeclaration(declaration) ? parent.parent.parent : parent;
  return ts.isModuleBlock(block) ? block.parent : undefined;
}

function symbolOfContainer({ checker }: Project, container: ts.Node): ts.Symbol | undefined {
  return checker.getSymbolAtLocation(ts.getNameOfDeclaration(container as ts.Declaration) ?? container);
}

export const membersIn = oncePerProject((project, container: ts.Node): readonly Member[] => {
  const symbol = symbolOfContainer(project, container);
  return symbol ? propertyMembers(project, project.checker.getTypeOfSymbol(symbol), [symbol.name]) : [];
});

/** Constants with such a name are amounts, positions or free text, and their neighbours are no less valid. */
const QUANTITY =
  /^(?:min|max|limit|size|width|height|length|len|count|num|amount|offset|index|idx|shift|mask|stride|capacity|timeout|delay|interval|duration|time|ms|millis|second|minute|hour|day|speed|rate|ratio|factor|scale|threshold|margin|padding|spacing|radius|opacity|priority|order|color|colour|palette|url|uri|path|prefix|suffix|port|message|msg|text|label|char|character|constant|config|setting|default|byte|bit)s?$/;

export const isQuantity = (name = ''): boolean => wordsOf(name).some(word => QUANTITY.test(word));

/** The last word of such a name says that the constants are alternatives, as in `MessageType` or `COLOR_MODE*`. */
const CATEGORY = /^(?:type|kind|mode|state|status|op|opcode|command|reason|flag)s?$/;

/** Whatever their names, numbers that only count and strings that are single words are no amounts or text. */
function areLabels(members: readonly Member[]): boolean {
  const values = members.map(({ value }) => value);
  const isCounted = [0, 1].some(start => values.every((value, index) => value === start + index));
  const isBound = ({ path }: Member): boolean =>
    wordsOf(path?.at(-1) ?? '').some(word => /^(?:min|max|prefix|suffix)$/.test(word));
  return (
    (isCounted || values.every(value => typeof value === 'string' && /^[a-z][\w-]*$/i.test(value))) &&
    members.filter(isBound).length * 2 < members.length
  );
}

function areMeasures(name: string, members: readonly Member[]): boolean {
  const noun = wordsOf(name).at(-1) ?? '';
  if (CATEGORY.test(noun) || areLabels(members)) return false;
  const quantities = members.filter(({ path }) => isQuantity(path?.at(-1)));
  return isQuantity(noun) || quantities.length * 2 >= members.length;
}

function areBits(project: Project, name: string, members: readonly Member[]): boolean {
  const listed = members.flatMap(({ path, constant, value }) =>
    constant ? { name: path?.at(-1) ?? '', declaration: constant.declaration, value } : [],
  );
  return (
    wordsOf(name).some(word => /^(?:flag|bit|mask)s?$/.test(word)) ||
    holdsFlags(project, { name, form: 'fixed', members: listed })
  );
}

function familyOf(project: Project, name: string, members: readonly Member[], isLoose = false): Family[] {
  const [base, other] = new Set(members.map(({ value }) => typeof value));
  if (members.length < 2 || other || (base !== 'number' && base !== 'string')) return [];
  const isWhole = members.every(({ value }) => typeof value !== 'number' || isInteger(value));
  if (!isWhole || areMeasures(isLoose ? '' : name, members)) return [];
  const byRoot = new Map(members.toReversed().map(member => [member.constant?.root, member]));
  const hasOwnValues = new Set(members.map(({ value }) => value)).size === members.length;
  return [{ name, base, members, byRoot, isBits: areBits(project, name, members), hasOwnValues, isLoose }];
}

const isCapitalised = (name = ''): boolean => /^[A-Z]/.test(name);

const familiesInEnum = oncePerProject((project, container: ts.Node): readonly Family[] => {
  const enumeration = enumerationOfSymbol(project, symbolOfContainer(project, container));
  const members = membersIn(project, container);
  if (enumeration?.members.length !== members.length) return [];
  // An object that can change holds settings, unless its keys are spelt like constants.
  const isConstant = enumeration.form !== 'plain' || enumeration.members.every(({ name }) => isCapitalised(name));
  return isConstant ? familyOf(project, enumeration.name, members) : [];
});

function constantsIn(project: Project, block: ts.Node): Member[] {
  const statements: readonly ts.Node[] = ts.isSourceFile(block) || ts.isModuleBlock(block) ? block.statements : [];
  const declarations: readonly ts.Declaration[] = ts.isClassLike(block)
    ? block.members.filter(member => ts.isPropertyDeclaration(member) && isStatic(member))
    : statements
        .filter(ts.isVariableStatement)
        .flatMap(({ declarationList }) => declarationList.declarations.filter(isConstBinding));
  return declarations.flatMap(declaration => {
    const name = nameOf(declaration);
    const constant = constantOfDeclaration(project, declaration);
    if (name === undefined || constant?.value === undefined || constant.root !== declaration) return [];
    const path = ts.isClassLike(block) ? [nameOf(block) ?? '', name] : [name];
    return { label: path.join('.'), path, constant, value: constant.value };
  });
}

/** `MODE*` and `*LIST` for `MODE_LIST`. */
function patternsOf(name: string): string[] {
  const cuts = [...name.matchAll(/(?<=[^_])_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g)];
  return cuts.flatMap(({ index, 0: gap }) => [`${name.slice(0, index)}*`, `*${name.slice(index + gap.length)}`]);
}

function familiesByPattern(project: Project, constants: readonly Member[]): Family[] {
  const byPattern = new Map<string, number[]>();
  for (const [index, { path }] of constants.entries())
    for (const pattern of patternsOf(path?.at(-1) ?? '')) addTo(byPattern, pattern, index);
  return [...byPattern].flatMap(([pattern, indices]) => {
    const span = (indices.at(-1) ?? 0) - (indices[0] ?? 0) + 1;
    const members = indices.flatMap(index => constants[index] ?? []);
    return indices.length * 2 > span ? familyOf(project, pattern, members) : [];
  });
}

/** `Socket.OPEN` and `Socket.CLOSED`, without a `Socket.MAX_RETRIES` beside them. */
function familiesOfOwner(project: Project, owner: ts.Node, constants: readonly Member[]): Family[] {
  const named = constants.filter(({ path }) => isCapitalised(path?.at(-1)));
  // Statics that lack `readonly` can only be named all together.
  const labels = named.filter(({ path, constant }) => constant?.mutable === true || !isQuantity(path?.at(-1)));
  return ['number', 'string']
    .map(base => labels.filter(({ value }) => typeof value === base))
    .flatMap(members => familyOf(project, nameOf(owner) ?? '', members, true))
    .filter(({ hasOwnValues }) => hasOwnValues);
}

/** The families of a file, namespace or class, by each of their members. */
const familiesInBlock = oncePerProject((project, block: ts.Node): ReadonlyMap<unknown, readonly Family[]> => {
  const constants = constantsIn(project, block);
  const owner = ts.isModuleBlock(block) ? block.parent : block;
  const loose = ts.isSourceFile(block) ? [] : familiesOfOwner(project, owner, constants);
  const byMember = new Map<unknown, Family[]>();
  for (const family of [...familiesByPattern(project, constants), ...loose])
    for (const root of family.byRoot.keys()) addTo(byMember, root, family);
  return byMember;
});

/** Each family that a constant may be of. */
export function familiesOf(project: Project, declaration: ts.Node): readonly Family[] {
  if (ts.isEnumMember(declaration) || ts.isObjectLiteralElement(declaration)) {
    const container = containerOf(declaration);
    return container ? familiesInEnum(project, container) : [];
  }
  const block = ts.isVariableDeclaration(declaration) ? declaration.parent.parent.parent : declaration.parent;
  return familiesInBlock(project, block).get(declaration) ?? [];
}

/** The smallest family that has all of some constants. */
export function familyAround(project: Project, declarations: readonly (ts.Node | undefined)[]): Family | undefined {
  const [first] = declarations;
  const roots = declarations.map(one => one && constantOfDeclaration(project, one as ts.Declaration)?.root);
  const families = first ? familiesOf(project, first) : [];
  return families
    .filter(({ byRoot }) => roots.every(root => byRoot.has(root)))
    .sort((a, b) => a.members.length - b.members.length)[0];
}
