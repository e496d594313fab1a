import ts from 'typescript';
import { addCases } from '../checks/switches/add-cases.js';
import { missingCases } from '../checks/switches/missing-cases.js';
import { nodeFor } from '../edits/document.js';
import { unlessTooDeep } from '../project/cache.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { createRule, onDocument } from './create-rule.js';
import { listOf } from './messages/constraints.js';

export default createRule<[], 'missing' | 'addCases'>({
  name: 'exhaustive-switch',
  meta: {
    type: 'problem',
    docs: { description: 'Require a `switch` over a typedef to name every member or to have a `default`' },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: 'Expected a case for every member or a default, but found none for {{members}}.',
      addCases: 'Add the missing cases.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const statement of nodesOf(document.file, ts.SyntaxKind.SwitchStatement)) {
        const missing = unlessTooDeep(missingCases, document.project, statement) ?? [];
        if (missing.length === 0) continue;
        const edits = addCases(document, statement, missing);
        context.report({
          node: nodeFor(document, statement.expression),
          messageId: 'missing',
          data: {
            members: listOf(
              missing.map(({ label }) => label),
              'and',
            ),
          },
          suggest: edits ? [{ messageId: 'addCases', fix: () => edits }] : [],
        });
      }
    }),
});
