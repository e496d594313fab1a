import ts from 'typescript';
import { callInstead, discard, suggestedName } from '../checks/results/suggestions.js';
import { ignoredResultTag } from '../checks/results/unused-results.js';
import { effectOf } from '../contracts/annotation.js';
import { isInMarkup, nodeFor } from '../edits/document.js';
import { unlessTooDeep } from '../project/cache.js';
import { calleeOf } from '../symbols/callees.js';
import { writtenCalleeOf } from '../syntax/calls.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { excerpt, lastNameOf } from '../syntax/names.js';
import { createRule, onDocument } from './create-rule.js';
import { effectText } from './messages/faults.js';

const { CallExpression, NewExpression, TaggedTemplateExpression } = ts.SyntaxKind;

export default createRule<[], 'dropped' | 'callInstead' | 'discard'>({
  name: 'check-result',
  meta: {
    type: 'problem',
    docs: { description: 'Require the result of a `@CheckResult` function to be used' },
    hasSuggestions: true,
    schema: [],
    messages: {
      dropped: 'Expected the result of {{name}} to be used, but it is dropped{{effect}}.{{hint}}',
      callInstead: 'Call {{other}} instead.',
      discard: 'Discard the result on purpose, with void.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const call of nodesOf(document.file, CallExpression, NewExpression, TaggedTemplateExpression)) {
        const tag = unlessTooDeep(ignoredResultTag, document.project, call);
        if (!tag || isInMarkup(document, call)) continue;
        const callee = calleeOf(document.project, call)?.expression ?? writtenCalleeOf(call);
        const other = suggestedName(document, tag);
        const swap = other === undefined ? undefined : callInstead(document, call, tag, other);
        context.report({
          node: nodeFor(document, call),
          messageId: 'dropped',
          data: {
            name: `${ts.isNewExpression(call) ? 'new ' : ''}${lastNameOf(callee) ?? excerpt(callee)}()`,
            effect: effectText(effectOf(tag)),
            hint: other === undefined ? '' : ` Did you mean ${other}()?`,
          },
          suggest: [
            ...(swap ? [{ messageId: 'callInstead' as const, data: { other }, fix: () => swap }] : []),
            { messageId: 'discard', fix: () => discard(document, call) },
          ],
        });
      }
    }),
});
