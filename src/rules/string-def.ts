import { createTypedefRule } from './typedef-rule.js';

export default createTypedefRule(
  'string-def',
  'Require a member of the typedef where a string is declared with one',
  'string',
);
