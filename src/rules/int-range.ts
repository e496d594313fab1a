import { createRangeRule } from './range-rule.js';

export default createRangeRule(
  'int-range',
  'Require an integer within the declared range',
  ({ numbers }) => numbers === 'integer',
);
