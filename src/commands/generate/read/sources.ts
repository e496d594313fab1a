// Finds the paths in JSON from which a property is read.
import type ts from 'typescript';
import { valueOfType } from '../../../constants/literals.js';
import { enumOfType } from '../../../symbols/checked-types.js';
import type { Path, Scalar, Shape } from '../shape.js';
import type { Alternative } from './alternative.js';
import { keysInside } from './contents.js';
import { membersOfEnum } from './enums.js';
import { partsOfHead } from './matching.js';
import { prefixOf } from './prefixes.js';
import { perReader, refuse, type Reader, type Site } from './reader.js';
import { LOST_NAME, serializedNames, wireNamesOf } from './wire-names.js';

/** The member of an enum or a typedef that a key of `Record<Color, T>` is. */
function memberBehind(reader: Reader, owner: Alternative, name: string): ts.Node | undefined {
  const written = keysInside(reader, owner);
  const typedefs = written.flatMap(({ constraints }) => constraints).filter(limit => limit.kind === 'typedef');
  const listed = typedefs.flatMap(({ members }) => members).find(({ value }) => String(value) === name);
  if (listed?.constant) return listed.constant.declaration;
  const keys = written.flatMap(({ heads }) => heads.flatMap(head => partsOfHead(reader, head)));
  const key = keys.find(type => String(valueOfType(type)) === name);
  const symbol = enumOfType(reader.project, key);
  return symbol && membersOfEnum(reader, symbol).find(({ value }) => String(value) === name)?.declaration;
}

/** Most programs rename nothing, and need not look for prefixes or for the enums behind keys. */
const hasRenaming = perReader((_, program: ts.Program) =>
  program
    .getSourceFiles()
    .some(file => !program.isSourceFileDefaultLibrary(file) && /@SerializedName/i.test(file.text)),
);

/** OData's annotations and the URLs of a token's claims have dots of their own. */
const ONE_KEY = /@odata\.|:\/\//;

/** A name with dots is a nested path, or failing that one key. */
function pathsFor(names: readonly Scalar[]): Path[] {
  const texts = [...new Set(names.map(String))];
  const split = (text: string): Path => text.split('.');
  const dotted = texts.filter(text => text.includes('.'));
  return [
    ...texts.map(text => (ONE_KEY.test(text) ? [text] : split(text))),
    ...dotted.map(text => (ONE_KEY.test(text) ? split(text) : [text])),
  ];
}

/** Where a property stands in JSON, or why that cannot be said. */
export function pathsOf(
  reader: Reader,
  { name, declarations = [] }: ts.Symbol,
  owner: Alternative,
  site: Site,
): Path[] | Shape {
  if (!hasRenaming(reader, reader.project.program)) return [[name]];
  const tagged = declarations.length > 0 ? declarations : [memberBehind(reader, owner, name)];
  const given = tagged.map(declaration => wireNamesOf(reader, declaration));
  const names = given.find(it => it?.length !== 0) ?? (given.includes(undefined) ? undefined : []);
  const prefixes = serializedNames(reader, prefixOf(reader, name, declarations, owner));
  if (!names || !prefixes) return refuse(site, LOST_NAME);
  const own = names.length > 0 ? pathsFor(names) : [[name]];
  return prefixes.length > 0 ? pathsFor(prefixes).flatMap(prefix => own.map(path => [...prefix, ...path])) : own;
}
