import { addMembers } from '../checks/tables/add-members.js';
import { missingEntriesIn } from '../checks/tables/reads.js';
import { incompleteTablesIn } from '../checks/tables/tagged-tables.js';
import { nodeFor } from '../edits/document.js';
import { excerpt } from '../syntax/names.js';
import { createRule, onDocument } from './create-rule.js';
import { memberNames } from './messages/constraints.js';

type MessageId = 'incomplete' | 'noEntry' | 'mayHaveNoEntry' | 'addMembers';

export default createRule<[{ readonly everyMember: boolean }], MessageId>({
  name: 'exhaustive-table',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Require an `@Exhaustive` table to hold every member, and disallow reading a member that a table lacks',
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          everyMember: {
            type: 'boolean',
            description: 'Also report a read by any value of an enum, where the table has nearly all its members.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ everyMember: false }],
    messages: {
      incomplete: 'Expected {{table}} to hold every member, but it lacks {{members}}.',
      noEntry: 'Expected a member that {{table}} has, but it has no entry for {{key}}.',
      mayHaveNoEntry: 'Expected {{table}} to have an entry for every value of {{key}}, but it lacks {{members}}.',
      addMembers: 'Add the missing members.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const found of incompleteTablesIn(document.project, document.file)) {
        const { name, missing } = found;
        const edits = addMembers(document, found);
        context.report({
          node: nodeFor(document, name),
          messageId: 'incomplete',
          data: { table: excerpt(name), members: memberNames({ document, node: name }, missing, 'and') },
          suggest: edits ? [{ messageId: 'addMembers', fix: () => edits }] : [],
        });
      }
      const everyMember = context.options.at(0)?.everyMember ?? false;
      for (const { table, key, missing } of missingEntriesIn(document.project, document.file, everyMember)) {
        context.report({
          node: nodeFor(document, key),
          messageId: missing.length > 0 ? 'mayHaveNoEntry' : 'noEntry',
          data: {
            table: excerpt(table),
            key: excerpt(key),
            members: memberNames({ document, node: key }, missing, 'and'),
          },
        });
      }
    }),
});
