import { createTypedefRule } from './typedef-rule.js';

export default createTypedefRule(
  'int-def',
  'Require a member of the right enum or typedef, or a mix of its flags, in place of any number',
  'number',
);
