import { createConstraintRule } from './constraint-rule.js';

export default createConstraintRule(
  'int-range',
  'Require an integer within the declared range',
  constraint => constraint.kind === 'range' && constraint.numbers === 'integer',
);
