/*
 * Evidence from names. If the project writes `isolationLevel: IsolationLevel` somewhere, and never gives that name
 * another enum, then `isolationLevel: number` elsewhere holds the same thing.
 */
import ts from 'typescript';
import { wordsOf } from '../../../constants/enumerations.js';
import { holderOf, writtenTypeOf } from '../../../syntax/declarations.js';
import { nodesOf } from '../../../syntax/file-nodes.js';
import { addTo } from '../../../syntax/lists.js';
import { nameOf } from '../../../syntax/names.js';
import type { Family } from './families.js';
import type { Scope } from './scope.js';
import { familyOfWrittenType, type Sighting } from './sightings.js';

/** The last words of a name, the very last in the singular: `isolation level` for two of `FetchIsolationLevels`. */
export function endOfName(name: string | undefined, count: number): string {
  const words = wordsOf(name ?? '').slice(-count);
  const end = words.length === count ? words.join(' ') : '';
  return end.replace(/ies$/, 'y').replace(/(?<=ss|us)es$|(?<![su])s$/, '');
}

export function nameOfPlace(place: ts.Node): string | undefined {
  return nameOf(holderOf(place) ?? place);
}

/** One word in common, such as `type`, is chance. Two are not, unless they end in `id`: `clusterId` may be of any kind of cluster. */
export function isNamedAfter(place: ts.Node, family: Family): boolean {
  const end = endOfName(nameOfPlace(place), 2);
  return end !== '' && !end.endsWith(' id') && end === endOfName(family.name, 2);
}

function typedDeclarationsByName({ files }: Scope): Map<string, ts.Node[]> {
  const byName = new Map<string, ts.Node[]>();
  const { Parameter, PropertyDeclaration, PropertySignature } = ts.SyntaxKind;
  for (const node of files.flatMap(file => nodesOf(file, Parameter, PropertyDeclaration, PropertySignature))) {
    const name = node.type && nameOf(node);
    if (name !== undefined && wordsOf(name).length > 1) addTo(byName, name, node);
  }
  return byName;
}

/** For each `number` or `string` that has the name of declarations of an enum type, one of those. */
export function namesakesIn(scope: Scope): ReadonlyMap<ts.Node, Sighting> {
  const familyOf = (node: ts.Node): Family | undefined => {
    const type = writtenTypeOf(node);
    return type && familyOfWrittenType(scope.project, type);
  };
  const found = new Map<ts.Node, Sighting>();
  for (const declarations of typedDeclarationsByName(scope).values()) {
    const typed = declarations.length > 1 ? declarations.filter(familyOf) : [];
    const [node] = typed;
    const [family, other] = new Set(typed.map(familyOf));
    if (!node || !family || other || !isNamedAfter(node, family)) continue;
    for (const declaration of declarations)
      if (!familyOf(declaration)) found.set(declaration, { kind: 'family', node, family, isOpen: true });
  }
  return found;
}
