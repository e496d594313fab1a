import { createConstraintRule } from './constraint-rule.js';

export default createConstraintRule(
  'resource-type',
  'Require an id, colour or dimension of the declared kind',
  constraint => constraint.kind === 'resource',
);
