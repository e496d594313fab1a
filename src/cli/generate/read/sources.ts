import type ts from 'typescript';
import { valueOfType } from '../../../constants/literals.js';
import type { Field, Shape } from '../shape.js';
import type { Alternative } from './alternative.js';
import { keysInside } from './contents.js';
import { enumOf, membersOfEnum } from './enums.js';
import { partsOfHead } from './matching.js';
import { refuse, type Reader, type Site } from './reader.js';
import { LOST_NAME, wireNamesOf } from './wire-names.js';

/** The enum member that a key of `Record<Color, T>` is. */
function memberBehind(reader: Reader, owner: Alternative, name: string): ts.Node | undefined {
  const keys = keysInside(reader, owner).flatMap(({ heads }) => heads.flatMap(head => partsOfHead(reader, head)));
  const symbol = enumOf(
    reader,
    keys.find(key => String(valueOfType(key)) === name),
  );
  return symbol && membersOfEnum(reader, symbol).find(({ value }) => String(value) === name)?.declaration;
}

/** Where a property is read from, or why that cannot be said. */
export function sourcesOf(
  reader: Reader,
  { name, declarations = [] }: ts.Symbol,
  owner: Alternative,
  site: Site,
): Pick<Field, 'sources' | 'renamed'> | Shape {
  const tagged = declarations.length > 0 ? declarations : [memberBehind(reader, owner, name)];
  for (const declaration of tagged) {
    const names = wireNamesOf(reader, declaration);
    if (!names) return refuse(site, LOST_NAME);
    if (names.length > 0) return { sources: [...new Set(names.map(String))], renamed: true };
  }
  return { sources: [name], renamed: false };
}
