import { spanOf } from '../checks/annotations/validation.js';
import { duplicatesIn } from '../checks/duplicates/typedefs.js';
import { literalText } from '../constants/primitive.js';
import { typedefsIn } from '../contracts/typedef-lists.js';
import { locationOf } from '../edits/document.js';
import { createRule, onDocument } from './create-rule.js';
import { listOf } from './messages/constraints.js';

export default createRule<[], 'duplicate'>({
  name: 'unique-constants',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow two members of a typedef with the same value' },
    schema: [],
    messages: { duplicate: 'Expected each member to have a value of its own, but {{clashes}}.' },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const written of typedefsIn(document.project, document.file)) {
        const clashes = duplicatesIn(written.typedef, document.file).map(
          ({ members, value }) =>
            `${listOf(
              members.map(({ label }) => label),
              'and',
            )} share the value ${literalText(value)}`,
        );
        if (clashes.length === 0) continue;
        context.report({
          loc: locationOf(document, 'tag' in written ? spanOf(written.tag) : written.marker),
          messageId: 'duplicate',
          data: { clashes: clashes.slice(0, 5).join('; ') },
        });
      }
    }),
});
