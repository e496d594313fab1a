// `z.toJSONSchema(schema, { io: 'input' })` describes the JSON with its limits.
import { expect } from 'vitest';
import * as z from 'zod';
import { describeSchemas } from './harness.js';

const described =
  expected =>
  ({ TSchema }) =>
    expect(z.toJSONSchema(TSchema, { io: 'input' })).toMatchObject(expected);
const object = (properties, required) => ({ type: 'object', properties, ...(required && { required }) });
const STRING = { type: 'string' };

describeSchemas('JSON Schema', {
  'a nested path': {
    model: `export interface T { /** @SerializedName("names.first") */ first: string; /** @SerializedName("at.0") */ x: number; age?: number }`,
    check: described(
      object({ names: object({ first: STRING }, ['first']), at: { prefixItems: [{ type: 'number' }] }, age: {} }, [
        'names',
        'at',
      ]),
    ),
  },
  'sizes, integers and flags': {
    model: `export interface T {
      /** @minLength 1 */ a: string; /** @IntRange(from=0) */ b: number; /** @Size(2) */ c: string[]; /** @Size(max=3) */ d: Record<string, 1>;
      /** @FlagDef(1, 4) */ e: number; f: [string, ...number[], boolean]; g: Record<Code, 1> } /** @Size(2) */ type Code = string;`,
    check: described(
      object({
        a: { type: 'string', minLength: 1 },
        b: { type: 'integer', minimum: 0 },
        c: { minItems: 2, maxItems: 2 },
        d: { maxProperties: 3 },
        e: { type: 'integer', minimum: 0, maximum: 5 },
        f: { prefixItems: [STRING], minItems: 2 },
        g: { propertyNames: { minLength: 2 } },
      }),
    ),
  },
  'absent keys, defaults, alternates and adapters': {
    model: `enum Plan { /** @SerializedName("free") */ Free } export const any = (raw: unknown) => new Set([raw]); export const day = async (raw: string) => new Date(raw);
      export interface T {
        a?: never; /** @default Plan.Free */ b: Plan; /** @SerializedName("c", alternate={"d.e"}) */ c: string; /** @EmptyToNull @Size(1) */ f: string;
        /** @JsonAdapter(any) */ g: Set<unknown>; /** @JsonAdapter(day) */ h: Date; /** @JsonIgnore */ pin?: string;
      }`,
    check(schemas, text) {
      described({
        ...object({ a: { not: {} }, b: { default: 'free' }, c: STRING, d: {}, f: { maxLength: 1 }, g: {}, h: STRING }, [
          'f',
          'g',
          'h',
        ]),
        allOf: [{ anyOf: [{ required: ['c'] }, { required: ['d'], properties: { d: { required: ['e'] } } }] }],
      })(schemas, text);
      expect(z.toJSONSchema(schemas.TSchema, { io: 'input' }).properties).not.toHaveProperty('pin');
    },
  },
  'unions and recursion': {
    model: `export interface T {
      a: { id: 1 } | { id: 1; n: 2 }; /** @SkipUnknown */ b: ({ /** @SerializedName("type") */ k: 1; /** @SerializedName("p.q") */ q: string } | { /** @SerializedName("type") */ k: 2 })[];
      /** @SerializedName("tree.kids") */ kids: T[] }`,
    check: described(
      object({
        a: { anyOf: [object({ id: { const: 1 } }), object({ n: { const: 2 } })] },
        b: {
          items: { oneOf: [object({ type: { const: 1 }, p: object({ q: STRING }) }), object({ type: { const: 2 } })] },
        },
        tree: object({ kids: { items: { $ref: '#' } } }),
      }),
    ),
  },
  'a description is never run, not even by a compiled schema': {
    model: `export interface T { /** @SerializedName("a.b") */ a: 1; /** @EmptyToNull */ c: number[] | null }`,
    check: ({ TSchema }) => expect(z.compile(TSchema).parse({ 'a.b': 1, c: '' })).toEqual({ a: 1, c: null }),
  },
});
