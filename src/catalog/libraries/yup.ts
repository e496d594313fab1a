import type { CatalogEntry } from '../entry.js';
import { quietResults, results } from './members.js';

// Each kind declares many inherited methods anew, to narrow their results. `BaseSchema` is version 0's `Schema`.
const KINDS = 'Schema MixedSchema StringSchema NumberSchema BooleanSchema DateSchema ArraySchema ObjectSchema';
const SCHEMAS = `${KINDS} TupleSchema BaseSchema`;

export const entries: readonly CatalogEntry[] = [
  ...results(
    'yup',
    {
      [SCHEMAS]: `
        clone label meta concat default strict optional defined nullable required notRequired transform
        test when typeError oneOf notOneOf strip`,
      [`${KINDS} TupleSchema`]: 'nonNullable',
      StringSchema: 'length min max matches email url uuid datetime ensure trim lowercase uppercase',
      NumberSchema: 'min max lessThan moreThan positive negative integer truncate round',
      BooleanSchema: 'isTrue isFalse',
      DateSchema: 'min max',
      ArraySchema: 'json of length min max ensure compact',
      ObjectSchema: `
        shape partial deepPartial pick omit from json exact stripUnknown noUnknown unknown transformKeys camelCase
        snakeCase constantCase`,
    },
    'it returns a new schema and leaves this one unchanged',
  ),
  ...quietResults('yup', { [SCHEMAS]: 'isValid isValidSync' }, 'it answers a mismatch with false and does not throw'),
];
