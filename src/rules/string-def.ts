import { createTypedefRule } from './typedef-rule.js';

export default createTypedefRule(
  'string-def',
  'Require a member of the right typedef in place of any string',
  'string',
);
