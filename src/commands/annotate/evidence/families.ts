import ts from 'typescript';
import { constantOfDeclaration } from '../../../constants/constant.js';
import { enumerationOfSymbol, wordsOf } from '../../../constants/enumerations.js';
import { holdsFlags } from '../../../constants/flags.js';
import { isInteger } from '../../../constants/primitive.js';
import type { Member } from '../../../contracts/model.js';
import { propertyMembers } from '../../../contracts/typedef-members.js';
import { oncePerProject } from '../../../project/cache.js';
import type { Project } from '../../../project/project.js';
import { literalIn } from '../../../symbols/enum-object.js';
import { isConstBinding, isStatic } from '../../../syntax/declarations.js';
import { addTo } from '../../../syntax/lists.js';
import { nameOf } from '../../../syntax/names.js';

/** Constants that are alternatives to each other. */
export interface Family {
  /** `Mode`, or `MODE*`. */
  readonly name: string;
  readonly base: 'number' | 'string';
  readonly members: readonly Member[];
  readonly roots: ReadonlySet<ts.Node | undefined>;
  /** True if the members are written or named as bits. */
  readonly isBits: boolean;
}

/** The enum, or the variable of the object, that holds a constant. */
export function containerOf(declaration: ts.Node): ts.Node | undefined {
  if (ts.isEnumMember(declaration)) return declaration.parent;
  const variable = ts.isObjectLiteralElement(declaration) && ts.findAncestor(declaration, ts.isVariableDeclaration);
  return variable && isConstBinding(variable) && literalIn(variable) === declaration.parent ? variable : undefined;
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

const isQuantity = (name = ''): boolean => wordsOf(name).some(word => QUANTITY.test(word));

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

function areBits(project: Project, name: string, members: readonly Member[]): boolean {
  const listed = members.flatMap(({ label, constant, value }) =>
    constant ? { name: label, declaration: constant.declaration, value } : [],
  );
  return (
    wordsOf(name).some(word => /^(?:flag|bit|mask)s?$/.test(word)) ||
    holdsFlags(project, { name, form: 'fixed', members: listed })
  );
}

function familyOf(project: Project, name: string, members: readonly Member[]): Family[] {
  const [base, other] = new Set(members.map(({ value }) => typeof value));
  const isWhole = members.every(({ value }) => typeof value !== 'number' || isInteger(value));
  const quantities = members.filter(({ path }) => isQuantity(path?.at(-1)));
  const isMeasure = isQuantity(wordsOf(name).at(-1)) || quantities.length * 2 >= members.length;
  if (members.length < 2 || other || !isWhole || (isMeasure && !areLabels(members))) return [];
  const roots = new Set(members.map(({ constant }) => constant?.root));
  return base === 'number' || base === 'string'
    ? [{ name, base, members, roots, isBits: areBits(project, name, members) }]
    : [];
}

const familiesInContainer = oncePerProject((project, container: ts.Node): readonly Family[] => {
  const enumeration = enumerationOfSymbol(project, symbolOfContainer(project, container));
  const members = membersIn(project, container);
  if (enumeration?.members.length !== members.length) return [];
  // An object that can change holds settings, unless its keys are spelt like constants.
  const isConstant = enumeration.form !== 'plain' || enumeration.members.every(({ name }) => /^[A-Z]/.test(name));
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
    const [name, constant] = [nameOf(declaration), constantOfDeclaration(project, declaration)];
    if (name === undefined || constant?.value === undefined || constant.root !== declaration) return [];
    const path = [...(ts.isClassLike(block) ? [nameOf(block) ?? ''] : []), name];
    return { label: path.join('.'), path, constant, value: constant.value };
  });
}

/** `MODE*` and `*LIST` for `MODE_LIST`. */
function patternsOf(name: string): string[] {
  const cuts = [...name.matchAll(/(?<=[^_])_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g)];
  return cuts.flatMap(({ index, 0: gap }) => [`${name.slice(0, index)}*`, `*${name.slice(index + gap.length)}`]);
}

const familiesInBlock = oncePerProject((project, block: ts.Node): readonly Family[] => {
  const constants = constantsIn(project, block);
  const byPattern = new Map<string, number[]>();
  for (const [index, { path }] of constants.entries())
    for (const pattern of patternsOf(path?.at(-1) ?? '')) addTo(byPattern, pattern, index);
  return [...byPattern].flatMap(([pattern, indices]) => {
    const span = (indices.at(-1) ?? 0) - (indices[0] ?? 0) + 1;
    const members = indices.flatMap(index => constants[index] ?? []);
    return indices.length * 2 > span ? familyOf(project, pattern, members) : [];
  });
});

/** Each family that a constant may be of. */
export const familiesOf = oncePerProject((project, declaration: ts.Node): readonly Family[] => {
  const container = containerOf(declaration);
  if (container) return familiesInContainer(project, container);
  const block = ts.isVariableDeclaration(declaration) ? declaration.parent.parent.parent : declaration.parent;
  return familiesInBlock(project, block).filter(({ roots }) => roots.has(declaration));
});
