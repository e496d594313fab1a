// Reads one property of an object.
import ts from 'typescript';
import { isIdentifierText } from '../../../syntax/names.js';
import { isKeyword, keyword, resolvedMembersOf, type Field, type Shape } from '../shape.js';
import { unionOf } from '../union.js';
import { constrained, isNever, UNWRITTEN, type Alternative } from './alternative.js';
import { alternativesOfMember, inside } from './contents.js';
import { intersect } from './intersections.js';
import { forElements } from './limits.js';
import { isInLibrary, note, refuse, refuseType, type Reader, type Site } from './reader.js';
import { pathsOf } from './sources.js';
import { isBareProperty, tagOf } from './tags.js';
import { readType } from './types.js';

export function isOptional(property: ts.Symbol | undefined): boolean {
  return ((property?.flags ?? 0) & ts.SymbolFlags.Optional) !== 0;
}

/** A mapped type that renames its keys has no declarations for them, and a secret must stay one under any name. */
export function isIgnored(reader: Reader, property: ts.Symbol): boolean {
  const origins = property.declarations ? [property] : reader.project.checker.getRootSymbols(property);
  return origins.some(({ declarations }) => declarations?.some(it => tagOf(reader, it, 'JsonIgnore')));
}

const { StringKeyword, NumberKeyword, BooleanKeyword, NullKeyword } = ts.SyntaxKind;

/** `string`, `number` or `boolean`, perhaps before `| null`. */
function isKeywordType(node: ts.TypeNode | undefined): boolean {
  if (!node || !ts.isUnionTypeNode(node))
    return [StringKeyword, NumberKeyword, BooleanKeyword].some(it => it === node?.kind);
  const [first, second, third] = node.types;
  const isNull = second !== undefined && ts.isLiteralTypeNode(second) && second.literal.kind === NullKeyword;
  return isNull && !third && isKeywordType(first);
}

/** Whether the syntax has nothing to add to the checker's type, as for most properties: `name: string`, with no tag. */
function isPlain(reader: Reader, { declarations = [] }: ts.Symbol, { heads }: Alternative): boolean {
  const [declaration, other] = declarations;
  if (!declaration || other || heads.length !== 1 || !ts.isPropertySignature(declaration)) return false;
  const { parent } = declaration;
  const isOwn = heads[0]?.node === (ts.isInterfaceDeclaration(parent) ? parent.name : parent);
  return isOwn && isKeywordType(declaration.type) && isBareProperty(reader, declaration);
}

/** What is written for a property. A mapped type that renames its keys is asked for the key that it maps. */
function writtenFor(reader: Reader, property: ts.Symbol, owner: Alternative): readonly Alternative[] {
  if (isPlain(reader, property, owner)) return [];
  const [origin = property] = property.declarations ? [] : reader.project.checker.getRootSymbols(property);
  const isRenamed = origin.name !== property.name;
  const found = isRenamed && owner.heads.length > 1 ? [] : inside(reader, owner, origin.name);
  if (found.length > 0) return found;
  const members = (origin.declarations ?? []).map(declaration => alternativesOfMember(reader, declaration));
  return isRenamed ? [{ ...UNWRITTEN, lost: members.flat() }] : intersect(reader, members);
}

function readValue(reader: Reader, property: ts.Symbol, owner: Alternative, site: Site): Shape {
  const { declarations = [] } = property;
  const written = writtenFor(reader, property, owner);
  // The keys of `Record<Color, number>` have no declarations, and take the tags of the record.
  const inherited = declarations.length > 0 ? [] : forElements(owner.constraints);
  const type = reader.project.checker.getTypeOfSymbol(property);
  const shape = readType(reader, type, constrained(written.length > 0 ? written : [UNWRITTEN], inherited), site);
  if (isOptional(property)) return takesMissing(shape) ? shape : unionOf([shape, keyword('undefined')]);
  if (!isKeyword(shape, 'never') && !(type.flags & ts.TypeFlags.Never)) return shape;
  // A `never` that nobody wrote is a mistake, such as an intersection of `string` and `number`.
  const isMeant = written.some(isNever);
  if (!isMeant) return isKeyword(shape, 'never') ? refuseType(reader, type, site) : shape;
  note(reader, 'never', `\`${site.label}\``);
  return keyword('undefined');
}

function takesMissing(shape: Shape): boolean {
  return shape.kind === 'prepared' && (shape.fallback !== undefined || takesMissing(shape.shape));
}

/** What fills an ignored property, or `undefined` if it stays out. */
function readIgnored(reader: Reader, property: ts.Symbol, owner: Alternative, site: Site): Shape | undefined {
  const hasDefault = property.declarations?.some(declaration => tagOf(reader, declaration, 'default'));
  const shape = hasDefault ? readValue(reader, property, owner, site) : undefined;
  if (shape?.kind === 'refused') return shape;
  if (shape?.kind !== 'prepared' || shape.fallback === undefined)
    return isOptional(property)
      ? undefined
      : refuse(site, 'has @JsonIgnore, so it must be optional or have a @default');
  // `null` and `[]` need no schema, so the rest of the type may be what JSON cannot hold.
  const { fallback } = shape;
  const isBare = resolvedMembersOf(shape.shape).some(member =>
    fallback === null
      ? isKeyword(member, 'null')
      : member.kind === 'array' && Array.isArray(fallback) && fallback.length === 0,
  );
  return { ...shape, optional: true, shape: isBare ? { ...keyword('unknown'), nominal: true } : shape.shape };
}

export function readField(reader: Reader, property: ts.Symbol, owner: Alternative, outer: Site): Field | undefined {
  const { name, declarations: [declaration] = [] } = property;
  const node =
    declaration && (!isInLibrary(reader, declaration) || isInLibrary(reader, outer.node)) ? declaration : outer.node;
  const site = {
    ...outer,
    node,
    label: `${outer.label}.${isIdentifierText(name) ? name : reader.project.checker.symbolToString(property)}`,
  };
  if (isIgnored(reader, property)) {
    const shape = readIgnored(reader, property, owner, site);
    return shape && { name, paths: [], shape };
  }
  const paths = pathsOf(reader, property, owner, site);
  return 'kind' in paths
    ? { name, paths: [[name]], shape: paths }
    : { name, paths, shape: readValue(reader, property, owner, site) };
}
