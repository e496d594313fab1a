// Hands out the identifiers of a generated file.
import { SUPPORT_NAMES } from './support.js';

/** What the generated code already means by a name: its imports, its variables, and the globals that it uses. */
const RESERVED = [
  ...SUPPORT_NAMES,
  ...'z model raw wire others undefined Infinity NaN'.split(' '),
  ...'Array Error JSON Map Number Object Promise Record Set RegExp String Math BigInt WeakMap Awaited PropertyKey'.split(
    ' ',
  ),
  ...'default delete new class function in of var void typeof import export await yield enum eval arguments'.split(' '),
];

/** Returns a function that hands out identifiers, none of them twice. */
export function createNamer(): (wanted: string) => string {
  const taken = new Set(RESERVED);
  return wanted => {
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
    taken.add(name);
    return name;
  };
}

/** `PersonHomeAddressSchema` for `Person.home-address`. */
export function schemaNameFor(label: string): string {
  const words = label.split(/[^\p{ID_Continue}$]+/u).map(word => word.charAt(0).toUpperCase() + word.slice(1));
  return `${words.join('').replace(/^(?![\p{ID_Start}$_])/u, '_')}Schema`;
}
