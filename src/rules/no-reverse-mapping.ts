import { overlookedMappingsIn } from '../checks/enum-arrays/reverse-mapping.js';
import { writtenNode } from '../edits/document.js';
import { excerpt } from '../syntax/names.js';
import { createRule, onDocument } from './create-rule.js';

export default createRule<[], 'values' | 'keys' | 'entries' | 'forIn'>({
  name: 'no-reverse-mapping',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow listing a numeric enum as if it had no reverse mapping' },
    schema: [],
    messages: {
      values:
        "{{name}} has numeric members, so its values also include their names, such as '{{member}}'. " +
        'Filter them out, or list the members yourself.',
      keys:
        '{{name}} has numeric members, so its keys also include their numbers, as strings. ' +
        'Keep the keys where Number.isNaN(Number(key)).',
      entries:
        "{{name}} has numeric members, so its entries also include pairs from number to name, such as '{{member}}'. " +
        'Keep the entries where Number.isNaN(Number(key)).',
      forIn:
        '{{name}} has numeric members, so this loop also visits their numbers, as strings. ' +
        'Skip a key unless Number.isNaN(Number(key)).',
    },
  },
  create(context, typed) {
    return onDocument(context.sourceCode, typed, document => {
      for (const { at, kind, name, member } of overlookedMappingsIn(document.project, document.file)) {
        const node = writtenNode(document, at);
        if (node) context.report({ node, messageId: kind, data: { name: excerpt(name), member } });
      }
    });
  },
});
