import { createConstraintRule } from './constraint-rule.js';

export default createConstraintRule(
  'size',
  'Require a string or collection of the declared size',
  constraint => constraint.kind === 'size',
);
