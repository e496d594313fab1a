// Reads strings, numbers, literals and keywords under their constraints.
import { intersectionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isMarkType, markOf } from '../../../contracts/marks.js';
import { constraintOf, type Typedef } from '../../../contracts/model.js';
import { valueOfType } from '../../../constants/literals.js';
import { keyword, membersOf, type Option, type Scalar, type Shape } from '../shape.js';
import { unionOf } from '../union.js';
import type { Alternative, Limit } from './alternative.js';
import { fits } from './fitting.js';
import { constraintsOn, partUnder, sizesOf } from './limits.js';
import { scalarOf } from './matching.js';
import { patternOf } from './patterns.js';
import { refuse, refuseType, type Reader, type Site } from './reader.js';
import { enforced } from './schema-tags.js';
import { queriedBy } from './signatures.js';
import { optionsOf } from './wire-names.js';

interface ScalarSubject {
  /** With its markers and brands, which `scalar` is without. */
  readonly part: ts.Type;
  readonly scalar: ts.Type;
  readonly alternative: Alternative;
  /** All the parts of its union. */
  readonly siblings: readonly ts.Type[];
  readonly site: Site;
}

export function isBranded(part: ts.Type, core: ts.Type): boolean {
  return intersectionConstituents(part).some(piece => piece !== core && !isMarkType(piece));
}

export function readScalar(reader: Reader, subject: ScalarSubject): Shape {
  const shape = readUnbranded(reader, subject);
  if (!isBranded(subject.part, subject.scalar)) return shape;
  return unionOf((shape.kind === 'union' ? shape.members : [shape]).map(member => ({ ...member, nominal: true })));
}

function readUnbranded(reader: Reader, subject: ScalarSubject): Shape {
  const { part, scalar, alternative, site } = subject;
  const { flags } = scalar;
  const constraints = constraintsOn(reader, part, alternative);
  if (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return readUntyped(reader, constraints, site);
  if (flags & ts.TypeFlags.Null) return keyword('null');
  if (flags & ts.TypeFlags.BigIntLike && site.isAdapted) return readBigInt(reader, scalar, constraints, site);
  if (flags & ts.TypeFlags.VoidLike) return keyword('undefined');
  if (flags & ts.TypeFlags.Never) return keyword('never');
  if (flags & ts.TypeFlags.BooleanLiteral) return literal(reader.project.checker.typeToString(scalar) === 'true');
  if (!(flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike))) return refuseType(reader, scalar, site);
  if (hasLostTypedef(reader, part, constraints))
    return refuse(site, 'has a typedef whose members cannot be worked out');

  const value = valueOfType(scalar);
  if (typeof value === 'string' || typeof value === 'number') return readLiteral(reader, value, constraints, subject);
  if (flags & ts.TypeFlags.NumberLike) return readNumber(reader, constraints, site);
  return readString(reader, constraints, site, scalar);
}

function hasLostTypedef({ project }: Reader, part: ts.Type, constraints: readonly Limit[]): boolean {
  const names = intersectionConstituents(part).flatMap(piece =>
    isMarkType(piece) ? [markOf(project, piece)?.marker] : [],
  );
  return names.some(name => String(name).endsWith('Def')) && !constraints.some(({ kind }) => kind === 'typedef');
}

function literal(value: Scalar): Shape {
  return { kind: 'literals', options: [{ wire: value, value }] };
}

/** Whether a value of the base type meets the constraints. */
export function meets(reader: Reader, value: Scalar, constraints: readonly Limit[], site: Site): boolean {
  if (constraints.length === 0) return true;
  const shape = (typeof value === 'number' ? readNumber : readString)(reader, constraints, site);
  return optionsFor(shape, value).length > 0 || fits(shape, value);
}

/** The members of a typedef that have a value, with their names and wire values. */
function optionsFor(shape: Shape, value: Scalar): Option[] {
  const options = membersOf(shape).flatMap(member => (member.kind === 'literals' ? member.options : []));
  return options.filter(option => option.value === value);
}

function readLiteral(
  reader: Reader,
  value: string | number,
  constraints: readonly Limit[],
  { alternative, siblings, site }: ScalarSubject,
): Shape {
  // A member of a const object keeps its name and its wire value, under a typedef or as `typeof Level.Low`.
  const isTypedef = constraints.some(({ kind }) => kind === 'typedef');
  const read = typeof value === 'number' ? readNumber : readString;
  const options = isTypedef ? optionsFor(read(reader, constraints, site), value) : [];
  if (options.length > 0) return { kind: 'literals', options };
  const query = alternative.heads.map(({ node }) => node).find(ts.isTypeQueryNode);
  const named = { label: query?.exprName.getText(), value, declaration: query && queriedBy(reader, query) };
  // Beside its base type, as in `number | -1`, a literal is an exception that the author made on purpose.
  const base = typeof value === 'number' ? ts.TypeFlags.Number : ts.TypeFlags.String;
  const isKept =
    meets(reader, value, constraints, site) || siblings.some(other => (scalarOf(other)?.flags ?? 0) & base);
  return isKept ? optionsOf(reader, [named], false, site) : keyword('never');
}

/** A tag on `any` or `unknown` says what it holds. */
function readUntyped(reader: Reader, constraints: readonly Limit[], site: Site): Shape {
  const number = partUnder(reader, 'number', constraints);
  const string = partUnder(reader, 'string', constraints);
  const list = partUnder(reader, 'collection', constraints);
  const shapes: Shape[] = [
    ...(number.constraints.length > 0 ? [readNumber(reader, constraints, site)] : []),
    ...(string.constraints.length > 0 ? [readString(reader, constraints, site)] : []),
    ...(list.constraints.length > 0
      ? [{ kind: 'array', element: keyword('unknown'), sizes: sizesOf(list) } as const]
      : []),
  ];
  return shapes.length > 0 ? unionOf(shapes) : keyword('unknown');
}

function readTypedef(reader: Reader, { members, flag }: Typedef, site: Site): Shape {
  const named = members.map(({ label, value, path, constant }) => ({
    label: path && label,
    value,
    declaration: constant?.declaration,
  }));
  return optionsOf(reader, named, flag, site);
}

function readNumber(reader: Reader, limits: readonly Limit[], site: Site): Shape {
  const part = partUnder(reader, 'number', limits);
  const typedef = constraintOf(part, 'typedef');
  const range = constraintOf(part, 'range');
  const number = (): Shape => ({ kind: 'number', range, tags: enforced(reader, 'number', limits) });
  if (!typedef || (typedef.open && !range)) return number();
  const members = readTypedef(reader, typedef, site);
  return range ? unionOf([members, number()]) : members;
}

function readBigInt(reader: Reader, type: ts.Type, limits: readonly Limit[], site: Site): Shape {
  const value = valueOfType(type);
  if (typeof value === 'bigint') return { kind: 'bigint', members: [value], nominal: true };
  const part = partUnder(reader, 'bigint', limits);
  const typedef = constraintOf(part, 'typedef');
  const range = constraintOf(part, 'range');
  if (!typedef || (typedef.open && !range)) return { kind: 'bigint', range };
  const unknown = typedef.members.find(member => member.value === undefined);
  if (unknown) return refuse(site, `needs the value of \`${unknown.label}\`, which cannot be worked out`);
  const members = typedef.members.flatMap(member =>
    typeof member.value === 'bigint' || Number.isInteger(member.value) ? [BigInt(member.value ?? 0)] : [],
  );
  const listed: Shape = { kind: 'bigint', members, flags: typedef.flag };
  return range ? unionOf([listed, { kind: 'bigint', range }]) : listed;
}

function readString(reader: Reader, limits: readonly Limit[], site: Site, type?: ts.Type): Shape {
  const part = partUnder(reader, 'string', limits);
  const typedef = constraintOf(part, 'typedef');
  const pattern = type && patternOf(reader, type);
  const string: Shape = {
    kind: 'string',
    sizes: sizesOf(part),
    pattern,
    tags: enforced(reader, 'string', limits),
    nominal: pattern !== undefined,
  };
  if (!typedef || typedef.open) return string;
  const members = readTypedef(reader, typedef, site);
  if (members.kind !== 'literals') return members;
  const isKept = ({ value }: Option): boolean => fits(string, value);
  return unionOf([{ ...members, options: members.options.filter(isKept), nominal: string.nominal }]);
}
