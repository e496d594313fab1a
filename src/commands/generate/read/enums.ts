// Reads native enums and their members.
import { unionConstituents } from 'ts-api-utils';
import type ts from 'typescript';
import { constantOfDeclaration } from '../../../constants/constant.js';
import { isFlagEnum } from '../../../constants/flags.js';
import { valueOfType } from '../../../constants/literals.js';
import { enumMembersIn } from '../../../syntax/declarations.js';
import { nameOf } from '../../../syntax/names.js';
import type { Shape } from '../shape.js';
import { unionOf } from '../union.js';
import { adapterOfType, readAdapted } from './adapters.js';
import type { Alternative } from './alternative.js';
import { referenceTo } from './definitions.js';
import { constraintsOn } from './limits.js';
import { scalarOf } from './matching.js';
import { note, type Reader, type Site } from './reader.js';
import { isBranded, meets } from './scalars.js';
import { optionsOf, type NamedValue } from './wire-names.js';

export function membersOfEnum({ project }: Reader, symbol: ts.Symbol): NamedValue[] {
  return enumMembersIn(symbol.declarations).map(declaration => ({
    label: nameOf(declaration),
    value: constantOfDeclaration(project, declaration)?.value,
    declaration,
  }));
}

function readMembers(
  reader: Reader,
  symbol: ts.Symbol,
  members: readonly NamedValue[],
  asFlags: boolean,
  site: Site,
): Shape {
  const adapter = adapterOfType(reader, symbol);
  // An adapter returns the members themselves, whatever their wire names are.
  const values = adapter ? members.map(member => ({ ...member, declaration: undefined })) : members;
  const shape = {
    ...optionsOf(reader, values, asFlags, site),
    nominal: members.some(({ value }) => typeof value === 'string'),
  };
  const parts = unionConstituents(reader.project.checker.getDeclaredTypeOfSymbol(symbol));
  return adapter ? readAdapted(reader, adapter, { parts, site, output: shape }) : shape;
}

export function readEnum(reader: Reader, symbol: ts.Symbol, site: Site): Shape {
  const members = membersOfEnum(reader, symbol);
  const areFlags = isFlagEnum(reader.project, symbol, 'written');
  if (!areFlags && isFlagEnum(reader.project, symbol, 'look')) note(reader, 'steps', `\`${site.label}\``);
  return unionOf([readMembers(reader, symbol, members, areFlags, site)]);
}

/** The parts of a union that belong to one enum: all of it, or some of its members. */
export function readEnumParts(
  reader: Reader,
  symbol: ts.Symbol,
  pairs: readonly { readonly part: ts.Type; readonly alternative: Alternative }[],
  site: Site,
): Shape {
  const parts = pairs.map(({ part, alternative }) => {
    const scalar = scalarOf(part) ?? part;
    const constraints = constraintsOn(reader, part, alternative);
    return { scalar, literal: valueOfType(scalar), constraints, branded: isBranded(part, scalar) };
  });
  const all = membersOfEnum(reader, symbol);
  const members = all.filter(({ value, declaration }) =>
    parts.some(({ scalar, literal, constraints }) => {
      const isComputed = scalar.symbol === symbol || scalar.symbol.valueDeclaration === declaration;
      if (literal === undefined ? !isComputed : literal !== value) return false;
      return value === undefined || typeof value === 'bigint' || meets(reader, value, constraints, site);
    }),
  );
  // A typedef says whether the members mix, whatever the enum looks like.
  const typedef = parts.flatMap(({ constraints }) => constraints).findLast(constraint => constraint.kind === 'typedef');
  const asFlags = typedef?.flag ?? false;
  const isWhole = members.length === all.length && !typedef;
  const shape = isWhole ? referenceTo(reader, symbol, site) : readMembers(reader, symbol, members, asFlags, site);
  return parts.some(({ branded }) => branded) ? { ...shape, nominal: true } : shape;
}
