// Reads an object: its properties, without brands, and its index signature.
import { intersectionConstituents, isIntrinsicErrorType } from 'ts-api-utils';
import ts from 'typescript';
import { hasModifier, heritageOf } from '../../../syntax/declarations.js';
import { keyword, type Field, type Kinds, type Shape } from '../shape.js';
import { allows, unionOf } from '../union.js';
import { constrained, UNWRITTEN, type Alternative } from './alternative.js';
import { inside, keysInside } from './contents.js';
import { isIgnored, isOptional, readField } from './fields.js';
import { constraintsOn, forElements, partUnder, sizesOf } from './limits.js';
import { isInLibrary, note, perReader, refuse, type Reader, type Site } from './reader.js';
import { tagOfType } from './tags.js';
import { compareText, readType } from './types.js';

const HIDDEN = [ts.ModifierFlags.Private, ts.ModifierFlags.Protected];

function isCallable(type: ts.Type): boolean {
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
}

/** Whether a type is more than data as a whole: a function, or a class or library type with methods or secrets. */
export const hasBehaviour = perReader((reader, type: ts.Type): boolean => {
  return intersectionConstituents(type).some(piece => {
    if (isCallable(piece) || piece.flags & ts.TypeFlags.Instantiable) return true;
    const isClass = ((piece.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
    return piece.getProperties().some(({ name, declarations: [declaration] = [] }) => {
      if (!declaration) return false;
      const isMethod = ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration);
      if (!isClass) return isMethod && isInLibrary(reader, declaration);
      return isMethod || name.startsWith('#') || HIDDEN.some(flag => hasModifier(declaration, flag));
    });
  });
});

function isSymbolKeyed({ escapedName }: ts.Symbol): boolean {
  return (escapedName as string).startsWith('__@');
}

const BRAND_NAME = /^(?:__|_|~)(?:[a-z]*brand|flavou?r|opaque|nominal|phantom)_*$/i;

/** Whether a property only marks a type, so that no value really has it. `__typename` and `_tag` are data. */
function isBrand({ project }: Reader, property: ts.Symbol, owner: ts.Type): boolean {
  const { name, declarations: [declaration] = [] } = property;
  if (isSymbolKeyed(property)) return !(property.flags & ts.SymbolFlags.Method);
  if (!/^[_~]/.test(name) || isOptional(property)) return false;
  const isUnit = (project.checker.getTypeOfSymbol(property).flags & (ts.TypeFlags.Unit | ts.TypeFlags.Void)) !== 0;
  if (BRAND_NAME.test(name)) return isUnit || name.startsWith('__');
  // The `{ readonly __tag: 'Checked' }` of an intersection.
  const pieces = owner.isIntersection() ? owner.types : [];
  const standsAlone = pieces.some(piece => piece.getProperties().length === 1 && piece.getProperty(name));
  const isReadonly = declaration !== undefined && hasModifier(declaration, ts.ModifierFlags.Readonly);
  return isUnit && standsAlone && isReadonly && name.startsWith('__') && name !== '__typename';
}

function unresolvedBase(reader: Reader, type: ts.Type, seen = new Set<ts.Node>()): ts.Node | undefined {
  const owners = intersectionConstituents(type).flatMap(piece => piece.getSymbol()?.declarations ?? []);
  for (const base of owners.flatMap(owner => heritageOf(owner, ts.SyntaxKind.ExtendsKeyword))) {
    if (seen.has(base)) continue;
    const baseType = reader.project.checker.getTypeAtLocation(base);
    const found = isIntrinsicErrorType(baseType) ? base : unresolvedBase(reader, baseType, seen.add(base));
    if (found) return found;
  }
  return undefined;
}

export function readObject(reader: Reader, type: ts.Type, alternative: Alternative, site: Site): Shape {
  const { checker, program } = reader.project;
  if (type.flags & ts.TypeFlags.NonPrimitive) return ANY_OBJECT;
  const base = unresolvedBase(reader, type);
  if (base) return refuse({ ...site, node: base }, `extends \`${base.getText()}\`, which cannot be resolved`);

  const constraints = constraintsOn(reader, type, alternative);
  const indexes = checker.getIndexInfosOfType(type);
  if (new Set(indexes.map(index => index.type)).size > 1)
    return refuse(site, 'has index signatures of different types, which one schema cannot check');
  const index = readIndex(reader, indexes, { ...alternative, constraints }, site);
  const symbol = type.getSymbol();
  if (index && symbol && tagOfType(reader, symbol, 'SerializedName'))
    return refuse(site, 'has both a prefix and an index signature. Put the prefix on a property of this type');

  const all = checker.getPropertiesOfType(type);
  const properties = all.filter(property => !isBrand(reader, property, type));
  for (const property of properties.length < all.length ? all : []) {
    if (!properties.includes(property) && !isSymbolKeyed(property))
      note(reader, 'brands', `\`${site.label}.${property.name}\``);
  }
  const fields = inWrittenOrder(properties).flatMap(
    property => readField(reader, property, { ...alternative, constraints }, site) ?? [],
  );
  const ignored = properties
    .filter(property => isIgnored(reader, property))
    .map(({ name }) => name)
    .sort();
  const { exactOptionalPropertyTypes = false } = program.getCompilerOptions();
  // Zod's type makes a key optional exactly if its value may be `undefined`.
  const isLoose = ({ name, shape }: Field): boolean =>
    allows(shape, 'undefined') && (exactOptionalPropertyTypes || !isOptional(checker.getPropertyOfType(type, name)));
  const nominal = properties.length < all.length || fields.some(isLoose) || (index && all.length > 0);
  const sizes = index ? sizesOf(partUnder(reader, 'collection', constraints)) : [];
  return { kind: 'object', fields, ignored, index, sizes, nominal };
}

/** The type `object`. */
const ANY_OBJECT = unionOf([
  { kind: 'array', element: keyword('unknown'), sizes: [] },
  { kind: 'object', fields: [], index: { key: { kind: 'string', sizes: [] }, value: keyword('unknown') }, sizes: [] },
]);

/** The checker lists the keys of a mapped type in the order in which it first met them, anywhere in the program. */
function inWrittenOrder(properties: readonly ts.Symbol[]): ts.Symbol[] {
  const ranked = properties.map(property => {
    const first = property.declarations?.[0];
    return { property, file: first?.getSourceFile().fileName ?? '', pos: first?.pos ?? 0 };
  });
  ranked.sort((a, b) => compareText(a.file, b.file) || a.pos - b.pos || compareText(a.property.name, b.property.name));
  return ranked.map(({ property }) => property);
}

function readIndex(
  reader: Reader,
  indexes: readonly ts.IndexInfo[],
  owner: Alternative,
  outer: Site,
): Kinds['object']['index'] {
  const written = indexes.filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbolLike));
  const [first] = written;
  if (!first) return undefined;
  const { declaration } = first;
  const node = declaration && !isInLibrary(reader, declaration) ? declaration : outer.node;
  const site = { ...outer, node, label: `${outer.label}[key]` };
  const keys = keysInside(reader, owner).map(key => ({ ...key, layers: [] }));
  const values = inside(reader, owner, undefined);
  const alternatives = constrained(values.length > 0 ? values : [UNWRITTEN], forElements(owner.constraints));
  return {
    key: unionOf(written.map(({ keyType }) => readType(reader, keyType, keys, site))),
    value: readType(reader, first.type, alternatives, site),
  };
}
