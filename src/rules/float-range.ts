import { createConstraintRule } from './constraint-rule.js';

export default createConstraintRule(
  'float-range',
  'Require a number within the declared range',
  constraint => constraint.kind === 'range' && constraint.numbers !== 'integer',
);
