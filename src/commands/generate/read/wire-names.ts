// Reads `@SerializedName`, and the values that members have in JSON.
import type ts from 'typescript';
import type { Annotation } from '../../../contracts/annotation.js';
import { reading } from '../../../contracts/constraints.js';
import { itemsOf } from '../../../tags/tag-parser.js';
import { valueOfTerm } from '../../../contracts/tag-scope.js';
import { literalText, type Primitive } from '../../../constants/primitive.js';
import { isMapped, type Option, type Scalar, type Shape } from '../shape.js';
import { refuse, type Reader, type Site } from './reader.js';
import { tagOf } from './tags.js';

/** What `@SerializedName` gives, then its alternates. Empty without the tag, and `undefined` if a value is lost. */
export function serializedNames(reader: Reader, tag: Annotation | undefined): Scalar[] | undefined {
  if (!tag) return [];
  const terms = [tag.args.get('value'), tag.args.get('alternate')].flatMap(term => (term ? itemsOf(term) : []));
  const values = terms.map(term => reading(() => valueOfTerm(reader.project, tag, term)).meaning);
  return values.every(value => value !== undefined && typeof value !== 'bigint') ? values : undefined;
}

export function wireNamesOf(reader: Reader, declaration: ts.Node | undefined): Scalar[] | undefined {
  return serializedNames(reader, declaration && tagOf(reader, declaration, 'SerializedName'));
}

export const LOST_NAME = 'has a @SerializedName with a name that is not a known constant. Write it in quotes';

export interface NamedValue {
  readonly label: string | undefined;
  readonly value: Primitive | undefined;
  readonly declaration: ts.Node | undefined;
}

/** The members of an enum or a typedef, by value. */
export function optionsOf(reader: Reader, members: readonly NamedValue[], areFlags: boolean, site: Site): Shape {
  const byWire = new Map<Scalar, Option>();
  for (const { label, value: exact, declaration } of members) {
    if (exact === undefined) return refuse(site, `needs the value of \`${label ?? ''}\`, which cannot be worked out`);
    const value = typeof exact === 'bigint' ? Number(exact) : exact;
    const wires = wireNamesOf(reader, declaration);
    if (!wires) return refuse({ ...site, node: declaration ?? site.node, label: label ?? site.label }, LOST_NAME);
    for (const wire of wires.length > 0 ? wires : [value]) {
      const rival = byWire.get(wire) ?? { wire, value, label };
      const text = typeof wire === 'boolean' ? String(wire) : literalText(wire);
      if (!Object.is(rival.value, value))
        return refuse(
          { ...site, node: declaration ?? site.node },
          `gives the wire value ${text} to both \`${rival.label ?? ''}\` and \`${label ?? ''}\``,
        );
      byWire.set(wire, rival);
    }
  }
  const options = [...byWire.values()];
  const areBits = areFlags && options.every(option => !isMapped(option) && Number.isInteger(option.value));
  return { kind: areBits ? 'flags' : 'literals', options };
}
