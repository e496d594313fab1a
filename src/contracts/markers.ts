/* Reads the constraint that a marker type states, from its syntax or from the checker's type. */
import ts from 'typescript';
import { constantOfSymbol } from '../constants/constant.js';
import { valueOfType } from '../constants/literals.js';
import type { Primitive } from '../constants/primitive.js';
import type { Project } from '../project/project.js';
import { declarationOf, resolveAlias } from '../symbols/names.js';
import { pathOf } from '../syntax/names.js';
import { perObject } from '../syntax/node-cache.js';
import { walk } from '../syntax/walk.js';
import { isJavaScript } from '../syntax/wrappers.js';
import { AnnotationProblem, createRange, createSize, createTypedef, reading, type Reading } from './constraints.js';
import { jsDocNodesIn } from '../tags/file-tags.js';
import { markerNameOf, markOf } from './marks.js';
import { literalMember, membersNamed, propertyMembers } from './typedef-members.js';
import { USER, type Constraint, type Member, type Typedef } from './model.js';
import { isUnitName } from './units.js';
import { spellingOf } from '../tags/tag-names.js';
import {
  expandType,
  isReference,
  symbolOfReference,
  type Reference,
  type ScopedType,
} from '../symbols/written-types.js';

/** A marker's type argument: always its type, and its syntax where the checker has not erased that. */
export interface MarkerArgument {
  readonly type: ts.Type;
  readonly syntax?: ScopedType;
}

/** Whether the marker's first type argument is the type that it marks. */
export function takesBaseType(marker: string): boolean {
  return marker === 'Size' || marker === 'Kind';
}

function argumentOf(project: Project, written: ScopedType): MarkerArgument {
  const syntax = expandType(project, written);
  return { syntax, type: project.checker.getTypeFromTypeNode(syntax.node) };
}

/** The symbol and the spelling of `typeof A` or of `Enum.A`. */
function namedBy(project: Project, { syntax }: MarkerArgument): { symbol: ts.Symbol; path: string[] } | undefined {
  const node = syntax?.node;
  const name =
    node && (ts.isTypeQueryNode(node) ? node.exprName : ts.isTypeReferenceNode(node) ? node.typeName : undefined);
  const symbol = name && resolveAlias(project, project.checker.getSymbolAtLocation(name));
  return symbol && symbol.flags & ts.SymbolFlags.Value ? { symbol, path: pathOf(name) } : undefined;
}

function valueOf(project: Project, argument: MarkerArgument | undefined): Primitive | undefined {
  if (!argument) return undefined;
  const constant = constantOfSymbol(project, namedBy(project, argument)?.symbol);
  return valueOfType(argument.type) ?? (constant?.mutable ? undefined : constant?.value);
}

function numberOf(project: Project, argument: MarkerArgument | undefined): number | undefined {
  const value = valueOf(project, argument);
  return typeof value === 'number' ? value : undefined;
}

function option(project: Project, options: MarkerArgument | undefined, name: string): MarkerArgument | undefined {
  const property = options && project.checker.getPropertyOfType(options.type, name);
  if (!property) return undefined;
  const declaration = declarationOf(property);
  const written =
    options.syntax && declaration?.parent === options.syntax.node && ts.isPropertySignature(declaration)
      ? declaration.type
      : undefined;
  return written
    ? argumentOf(project, { ...options.syntax, node: written })
    : { type: project.checker.getTypeOfSymbol(property) };
}

function booleanOption(project: Project, options: MarkerArgument | undefined, name: string): boolean | undefined {
  const type = option(project, options, name)?.type;
  return type && type.flags & ts.TypeFlags.BooleanLiteral ? project.checker.typeToString(type) === 'true' : undefined;
}

/** `undefined` where a member cannot be worked out, as for an unresolved import or a type parameter. */
function membersOf(project: Project, argument: MarkerArgument, base: Typedef['base']): Member[] | undefined {
  const { checker } = project;
  const { syntax, type } = argument;
  const named = namedBy(project, argument);
  if (named) return membersNamed(project, named.symbol, named.path, base);
  const value = valueOfType(type);
  if (value !== undefined) return [literalMember(value)];

  let items: MarkerArgument[];
  if (syntax && ts.isTupleTypeNode(syntax.node)) {
    items = syntax.node.elements.map(node =>
      argumentOf(project, { ...syntax, node: ts.isRestTypeNode(node) ? node.type : node }),
    );
  } else if (checker.isTupleType(type)) {
    items = checker.getTypeArguments(type as ts.TypeReference).map(item => ({ type: item }));
  } else {
    const members = type.flags & ts.TypeFlags.Object ? propertyMembers(project, type, []) : [];
    return members.length > 0 ? members : undefined;
  }
  const members = items.map(item => membersOf(project, item, base));
  return members.every(found => found !== undefined) ? members.flat() : undefined;
}

function typedef(
  project: Project,
  marker: string,
  [listed, options]: readonly MarkerArgument[],
): Constraint | undefined {
  const base = marker === 'StringDef' ? 'string' : 'number';
  const members = listed && membersOf(project, listed, base);
  const open = booleanOption(project, options, 'open') ?? false;
  return members && createTypedef({ origin: USER, base, members, flag: marker === 'FlagDef', open });
}

function range(project: Project, marker: string, [from, to, options]: readonly MarkerArgument[]): Constraint {
  return createRange(marker === 'IntRange' ? 'integer' : 'float', USER, {
    from: numberOf(project, from),
    to: numberOf(project, to),
    fromInclusive: booleanOption(project, options, 'fromInclusive'),
    toInclusive: booleanOption(project, options, 'toInclusive'),
  });
}

function size(project: Project, _: string, [limits]: readonly MarkerArgument[]): Constraint {
  const exact = numberOf(project, limits);
  const [min = exact, max = exact, multiple] = ['min', 'max', 'multiple'].map(name =>
    numberOf(project, option(project, limits, name)),
  );
  return createSize('length', USER, { min, max, multiple });
}

function kind(_: Project, __: string, [name]: readonly MarkerArgument[]): Constraint | undefined {
  const types = name?.type.isUnion() ? name.type.types : name ? [name.type] : [];
  const names = types.map(valueOfType);
  if (names.length === 0 || !names.every(value => typeof value === 'string')) return undefined;
  if (names.includes('')) throw new AnnotationProblem('a kind needs a name');
  const kinds = names.map(word =>
    word === 'Dimension'
      ? 'Px'
      : /^(dp|sp)$/i.test(word)
        ? `${word.charAt(0).toUpperCase()}p`
        : (spellingOf(word) ?? word),
  );
  return kinds.every(isUnitName)
    ? { kind: 'unit', origin: USER, names: kinds }
    : { kind: 'resource', origin: USER, kinds };
}

const READERS = new Map([
  ['IntDef', typedef],
  ['FlagDef', typedef],
  ['StringDef', typedef],
  ['IntRange', range],
  ['FloatRange', range],
  ['Size', size],
  ['Kind', kind],
]);

/** Reads a marker where it is written. `typeArguments` include the base type, if the marker takes one. */
export function readWrittenMarker(
  project: Project,
  marker: string,
  typeArguments: readonly ScopedType[],
): Reading<Constraint> {
  const args = typeArguments.slice(takesBaseType(marker) ? 1 : 0).map(argument => argumentOf(project, argument));
  return reading(() => READERS.get(marker)?.(project, marker, args));
}

/** The marker that a type node names, if it names one. */
export function markerAt(project: Project, node: ts.Node): string | undefined {
  return isReference(node) && node.typeArguments ? markerNameOf(symbolOfReference(project, node)) : undefined;
}

/** Reads a marker from the checker's type, in which a list of constants is only a list of values. */
export function readMarkType(project: Project, type: ts.TypeReference): Constraint | undefined {
  const mark = markOf(project, type);
  const args = mark?.args.map(argument => ({ type: argument })) ?? [];
  return mark && reading(() => READERS.get(mark.marker)?.(project, mark.marker, args)).meaning;
}

/** The type references that could be markers, in TypeScript's syntax and in JSDoc's. */
export const genericReferencesIn = perObject((file: ts.SourceFile): readonly Reference[] => {
  const references: Reference[] = [];
  const collect = (node: ts.Node): void => {
    if (isReference(node) && node.typeArguments) references.push(node);
  };
  walk(file, collect);
  if (isJavaScript(file)) jsDocNodesIn(file, /\w</g).forEach(collect);
  return references;
});
