// Picks the members of a union that JSON can hold.
import ts from 'typescript';
import { isNullishType } from '../../../symbols/checked-types.js';
import { adapterOfType } from './adapters.js';
import { conversionsOf, type Alternative } from './alternative.js';
import { listIn } from './collections.js';
import { matcherFor, scalarOf } from './matching.js';
import { hasBehaviour } from './objects.js';
import { note, type Reader } from './reader.js';
import { tagOf } from './tags.js';
import type { Subject } from './types.js';

/** Whether JSON cannot hold any value of one part of a union. What lies inside an array or object does not count. */
export function isBeyondJson(reader: Reader, part: ts.Type): boolean {
  const scalar = scalarOf(part);
  if (scalar) return (scalar.flags & (ts.TypeFlags.BigIntLike | ts.TypeFlags.ESSymbolLike)) !== 0;
  return !listIn(reader, part) && hasBehaviour(reader, part) && !adapterOfType(reader, part.getSymbol());
}

export function isAdapted(reader: Reader, alternative: Alternative): boolean {
  return conversionsOf(alternative).some(({ declaration }) => tagOf(reader, declaration, 'JsonAdapter'));
}

/** `Json & (Json | undefined)` comes to `Json`, and to parts such as `string & Json[]` that add nothing to it. */
export function withoutCrossings(reader: Reader, parts: readonly ts.Type[]): readonly ts.Type[] {
  if (parts.length === 1 || !parts.some(part => part.isIntersection())) return parts;
  const all = new Set(parts);
  const isContainer = (piece: ts.Type): boolean =>
    !scalarOf(piece) && reader.project.checker.getIndexInfosOfType(piece).length > 0;
  const isCrossing = ({ types }: ts.IntersectionType): boolean =>
    types.some(
      piece =>
        all.has(piece) &&
        (scalarOf(piece) ?? listIn(reader, piece)) &&
        types.every(other => other === piece || isContainer(other)),
    );
  return parts.filter(part => !part.isIntersection() || !isCrossing(part));
}

/**
 * The parts of a union that JSON can hold, or that an adapter makes. `Date | null` is left as it is, to be refused:
 * its author forgot the adapter, and does not want a schema for `null` alone.
 */
export function heldParts(reader: Reader, { parts, alternatives, site }: Subject): readonly ts.Type[] {
  const beyond = parts.length > 1 ? parts.filter(part => isBeyondJson(reader, part)) : [];
  if (beyond.length === 0) return parts;
  const hasAdapter = (alternative: Alternative): boolean => isAdapted(reader, alternative);
  if (alternatives.length > 0 && alternatives.every(hasAdapter)) return parts;

  const alternativesFor = matcherFor(reader, parts, alternatives);
  const dropped = beyond.filter(part => !alternativesFor(part).some(hasAdapter));
  const held = parts.filter(part => !dropped.includes(part));
  if (held.every(isNullishType)) return parts;
  for (const part of dropped)
    note(reader, 'unheld', `\`${reader.project.checker.typeToString(part)}\` in \`${site.label}\``);
  return held;
}
