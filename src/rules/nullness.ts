import { createConstraintRule } from './constraint-rule.js';

export default createConstraintRule(
  'nullness',
  'Enforce `@NonNull` and `@Nullable` in projects without `strictNullChecks`',
  constraint => constraint.kind === 'nullness',
);
