import { createRangeRule } from './range-rule.js';

export default createRangeRule(
  'float-range',
  'Require a number within the declared range',
  ({ numbers }) => numbers !== 'integer',
);
