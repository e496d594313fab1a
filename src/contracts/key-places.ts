/* What the keys of a `Record<Colour, T>` must be. The checker has made plain property names of them. */
import ts from 'typescript';
import { perProject } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { aliasOf, expandOnce, expandType, type ScopedType } from '../symbols/written-types.js';
import { writtenTypeOf } from '../syntax/declarations.js';
import { mappingOf } from './mapped-types.js';
import { ANYTHING, type Place } from './model.js';
import { placeOfType } from './type-places.js';
import { placeOfTypeNode } from './written-places.js';

/** What the checker has put in place of an alias's type parameters. */
type TypeArguments = ReadonlyMap<ts.Node | undefined, ts.Type | undefined>;

function argumentFor(project: Project, type: ScopedType, given: TypeArguments): ts.Type | undefined {
  return given.get(expandOnce(project, type).symbol?.declarations?.[0]);
}

function placeOfKey(project: Project, key: ScopedType, given: TypeArguments): Place {
  const { next, alias } = expandOnce(project, key);
  if (next && !alias) return placeOfKey(project, next, given);
  const argument = argumentFor(project, key, given);
  return argument ? placeOfType(project, argument) : placeOfTypeNode(project, key.node);
}

/** `Partial<Readonly<Record<K, V>>>` is three mapped types. An alias may also refer to itself. */
const MAX_MAPPINGS = 4;

function keysOfWritten(project: Project, written: ScopedType, given: TypeArguments, steps = MAX_MAPPINGS): Place {
  const type = expandType(project, written);
  const argument = argumentFor(project, type, given);
  if (argument) return keyPlaceOf(project, argument);
  const keys = ts.isMappedTypeNode(type.node) && !type.node.nameType ? type.node.typeParameter.constraint : undefined;
  if (!keys || steps === 0) return ANYTHING;
  return ts.isTypeOperatorNode(keys)
    ? keysOfWritten(project, { ...type, node: keys.type }, given, steps - 1)
    : placeOfKey(project, { ...type, node: keys }, given);
}

/** What a mapped type accepts as a key. */
export const keyPlaceOf: (project: Project, type: ts.Type) => Place = perProject((project, type: ts.Type) => {
  const mapping = mappingOf(type);
  if (!mapping) return ANYTHING;
  const alias = aliasOf(type.aliasSymbol);
  const parameters = alias ? ts.getEffectiveTypeParameterDeclarations(alias) : [];
  const given = new Map(parameters.map((parameter, index) => [parameter, type.aliasTypeArguments?.[index]]));
  return keysOfWritten(project, { node: (alias && writtenTypeOf(alias)) ?? mapping }, given);
}, ANYTHING);
