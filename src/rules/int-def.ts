import { createTypedefRule } from './typedef-rule.js';

export default createTypedefRule(
  'int-def',
  'Require a member of the typedef, or a mix of its flags, where a number is declared with one',
  'number',
);
