import { mixUpsIn, type MixUp } from '../checks/keys/mix-ups.js';
import { rewriteOf } from '../checks/keys/suggestion.js';
import { literalText } from '../constants/primitive.js';
import { nodeFor } from '../edits/document.js';
import { createRule, onDocument } from './create-rule.js';

export default createRule<[], MixUp['kind'] | 'write'>({
  name: 'no-key-as-value',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using the key of a string enum as its value, or the reverse' },
    hasSuggestions: true,
    schema: [],
    messages: {
      keyAsValue: 'Expected a value of {{name}}, such as {{value}}, but got a key, such as {{key}}.',
      valueAsKey: 'Expected a key of {{name}}, such as {{key}}, but got a value, such as {{value}}.',
      foundKey:
        'Expected a test for a value of {{name}}, such as {{value}}, but this one passes only keys, such as {{key}}.',
      foundValue:
        'Expected a test for a key of {{name}}, such as {{key}}, but this one passes only values, such as {{value}}.',
      noMember: 'Expected a value of {{name}}, such as {{value}}, but no member has this one.',
      inList: 'Expected a search of this list of {{name}}, but `in` looks among its indexes. Use includes().',
      write: 'Write {{text}}.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const mixUp of mixUpsIn(document.project, document.file)) {
        const { name, members } = mixUp.enumeration;
        const example = mixUp.meant ?? members[0];
        const rewrite = rewriteOf(document, mixUp);
        context.report({
          node: nodeFor(document, mixUp.node),
          messageId: mixUp.kind,
          data: { name, key: literalText(example?.name ?? ''), value: literalText(example?.value ?? '') },
          suggest: rewrite ? [{ messageId: 'write', data: { text: rewrite.text }, fix: () => rewrite.edit }] : [],
        });
      }
    }),
});
