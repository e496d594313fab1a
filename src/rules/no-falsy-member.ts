import { lostMemberAt } from '../checks/falsy-members/lost-members.js';
import { nullTestFor } from '../checks/falsy-members/suggestion.js';
import { testedIn } from '../checks/falsy-members/truth-tests.js';
import { literalText } from '../constants/primitive.js';
import { nodeFor } from '../edits/document.js';
import { unlessTooDeep } from '../project/cache.js';
import { excerpt } from '../syntax/names.js';
import { unwrap } from '../syntax/wrappers.js';
import { createRule, onDocument } from './create-rule.js';

export default createRule<[{ readonly everyTest: boolean }], 'replaced' | 'tested' | 'write'>({
  name: 'no-falsy-member',
  meta: {
    type: 'problem',
    docs: { description: "Disallow truthiness checks that treat a `0` or `''` enum member as missing" },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          everyTest: { type: 'boolean', description: 'Also report a test that has no fallback, such as `if (mode)`.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ everyTest: false }],
    messages: {
      replaced:
        'Expected a test for a missing value, but {{member}} is {{value}}, so it is treated as {{fallback}} too.',
      tested: 'Expected a test for a missing value, but {{member}} is {{value}}, so it counts as missing too.',
      write: 'Use {{text}}.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      const everyTest = context.options.at(0)?.everyTest ?? false;
      for (const subject of testedIn(document.file)) {
        const lost = unlessTooDeep(lostMemberAt, document.project, { subject, everyTest });
        if (!lost) continue;
        const { member, fallback } = lost;
        const test = nullTestFor(document, subject, member);
        context.report({
          node: nodeFor(document, unwrap(subject)),
          messageId: fallback ? 'replaced' : 'tested',
          data: { member: member.label, value: literalText(member.value), fallback: fallback && excerpt(fallback) },
          suggest: test ? [{ messageId: 'write', data: { text: test.text }, fix: () => test.edits }] : [],
        });
      }
    }),
});
