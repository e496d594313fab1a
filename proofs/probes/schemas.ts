import { fieldsOf, forEach, singly } from '../support/prove.js';

export const zod = {
  versions: { zod: () => import('zod'), 'zod-3': () => import('zod-3') },
  example: () => `
    import { z } from 'zod';
    const [name, user] = [z.string(), z.object({ a: z.number() })];
    «name.min(1)»; «name.optional()»; «user.extend({})»; «user.refine(() => true)»; «user.safeParse(1)»; user.parse(1);`,
  probes({ z }) {
    const [text, object] = [z.string(), z.object({ a: z.string() })];
    const samples = [
      undefined,
      null,
      '',
      ' aB ',
      1.5,
      -3n,
      new Date(0),
      [],
      ['a', 'b'],
      new Set(),
      new Map(),
      {},
      { a: 'a', b: 1 },
    ];
    return {
      receivers: {
        ZodType: [text, object],
        ZodString: [text],
        ZodNumber: [z.number()],
        ZodBigInt: [z.bigint()],
        ZodDate: [z.date()],
        ZodArray: [z.array(text)],
        ZodSet: [z.set(text)],
        ZodMap: [z.map(text, text)],
        ZodObject: [object],
        ZodTuple: [z.tuple([text])],
        ZodEnum: [z.enum(['a', 'b'])],
        ZodFile: [z.file?.() ?? {}],
      },
      args: {
        ...forEach('', 'refine refinement superRefine check overwrite transform', () => [[() => false]]),
        ...forEach('', 'or and pipe catchall rest', () => [[text]]),
        ...forEach('', 'extend safeExtend augment', () => [[{ b: text }]]),
        ...forEach('', 'pick omit', () => [[{ a: true }]]),
        ...forEach('', 'extract exclude mime', () => [[['a']]]),
        merge: [[object]],
        setKey: [['b', text]],
        regex: [[/a/]],
        others: [[], ...singly(2, 'a', new Date(2))],
      },
      // A schema fills caches as it is used, so it is known by what it accepts.
      show: value =>
        value.safeParse
          ? [
              value.description,
              ...samples.map(sample => value.safeParse(sample)).map(({ success, data }) => success && fieldsOf(data)),
            ]
          : typeof value,
    };
  },
};

export const joi = {
  versions: { joi: () => import('joi'), 'joi-17': () => import('joi-17') },
  example: () => `
    import Joi from 'joi';
    const user = Joi.object(); «user.keys({})»; «Joi.string().required()»; «user.validate(1)»; void user.validateAsync(1);`,
  probes({ default: Joi }) {
    const kinds = 'Boolean Number String Symbol Array Binary Date Function Alternatives';
    const [text, keyed] = [Joi.string().min(1), Joi.object({ a: Joi.any().alter({ a: schema => schema.required() }) })];
    return {
      receivers: {
        ...forEach('', kinds.replace(/\w+/g, '$&Schema'), name => [Joi[name.slice(0, -6).toLowerCase()]()]),
        AnySchema: [text, keyed],
        ObjectSchema: [keyed],
      },
      args: [
        [],
        ...singly(
          2,
          'a',
          'one',
          'utf8',
          'upper',
          'positive',
          'string',
          'map',
          'required',
          /a/,
          text.id('a'),
          schema => schema,
        ),
        ...singly({}, { a: text }, { a: Symbol() }, { a: schema => schema }, { warn: true }),
        ...['b', text, schema => schema.required(), { is: 1, then: text }].map(second => ['a', second]),
        [/a/, text],
      ],
      // The last two fields are its type's shared definition and the library itself.
      show: value =>
        fieldsOf(
          Joi.isSchema(value) ? { ...value, _definition: null, $_root: null, $_temp: null, $_super: null } : value,
          new Map([[Joi, 0]]),
        ),
    };
  },
};

export const yup = {
  versions: { yup: () => import('yup'), 'yup-0': () => import('yup-0') },
  example: () => `
    import * as yup from 'yup';
    const name = yup.string(); «name.required()»; «name.min(1)»; «yup.object().shape({})»; «name.isValid('')»;
    name.validateSync(''); name.clone().withMutation(draft => { draft.min(1); });`,
  probes(module) {
    const yup = module.string ? module : module.default;
    const kinds = 'Mixed String Number Boolean Date Array Object'.replace(/\w+/g, '$&Schema');
    const receivers = {
      ...forEach('', kinds, name => [yup[name.slice(0, -6).toLowerCase()]()]),
      Schema: [yup.mixed()],
      BaseSchema: [yup.mixed()],
      TupleSchema: [yup.tuple?.([yup.string()]) ?? {}],
    };
    return {
      receivers,
      args: {
        test: [[() => true]],
        concat: Object.values(receivers).flatMap(([sample]) => (sample.clone ? [[sample.clone()]] : [])),
        others: [
          [],
          ...singly(2, 'floor', /a/, ['a'], { a: yup.string() }, () => true, yup.mixed(), new Date(0)),
          ['a', 'b'],
          ['a', () => {}],
        ],
      },
    };
  },
};

export const neverthrow = {
  versions: { neverthrow: () => import('neverthrow') },
  example: () => `
    import { err, ok, type Result } from 'neverthrow';
    declare const result: Result<number, string>; declare function log(text: string): void;
    «err('no')»; «ok(1)»; «result.map(x => x + 1)»; result.mapErr(text => log(text));`,
  probes(module) {
    const results = [module.ok(1), module.err('no')];
    return {
      receivers: { '': [module], Ok: results.slice(0, 1), Err: results.slice(1) },
      args: singly(2, () => module.ok(2)),
    };
  },
};
