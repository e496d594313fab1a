import ts from 'typescript';
import { addCases } from '../checks/switches/add-cases.js';
import { missingCases } from '../checks/switches/missing-cases.js';
import type { Member } from '../contracts/model.js';
import { nodeFor } from '../edits/document.js';
import { unlessTooDeep } from '../project/cache.js';
import type { Project } from '../project/project.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { createRule, onDocument } from './create-rule.js';
import { memberNames } from './messages/constraints.js';

export default createRule<[{ readonly everyMember: boolean }], 'missing' | 'onlyFails' | 'addCases'>({
  name: 'exhaustive-switch',
  meta: {
    type: 'problem',
    docs: { description: 'Require a `switch` over a typedef to name every member or to have a `default`' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          everyMember: { type: 'boolean', description: 'Do not count a `default` that only throws.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ everyMember: false }],
    messages: {
      missing: 'Expected a case for every member or a default, but found none for {{members}}.',
      onlyFails: 'Expected a case for every member, since the default only throws, but found none for {{members}}.',
      addCases: 'Add the missing cases.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      const everyMember = context.options.at(0)?.everyMember ?? false;
      const check = (project: Project, node: ts.SwitchStatement): Member[] | undefined =>
        missingCases(project, node, everyMember);
      for (const statement of nodesOf(document.file, ts.SyntaxKind.SwitchStatement)) {
        const missing = unlessTooDeep(check, document.project, statement) ?? [];
        if (missing.length === 0) continue;
        const edits = addCases(document, statement, missing);
        context.report({
          node: nodeFor(document, statement.expression),
          messageId: statement.caseBlock.clauses.some(ts.isDefaultClause) ? 'onlyFails' : 'missing',
          data: { members: memberNames({ document, node: statement }, missing, 'and') },
          suggest: edits ? [{ messageId: 'addCases', fix: () => edits }] : [],
        });
      }
    }),
});
