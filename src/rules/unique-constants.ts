import { spanOf } from '../checks/annotations/validation.js';
import { clashesIn, type Clash } from '../checks/duplicates/enums.js';
import { repeatedConstantsIn, type Repeat } from '../checks/duplicates/repeats.js';
import { duplicatesIn } from '../checks/duplicates/typedefs.js';
import { literalText } from '../constants/primitive.js';
import { typedefsIn } from '../contracts/typedef-lists.js';
import { locationOf, nodeFor } from '../edits/document.js';
import { unlessTooDeep } from '../project/cache.js';
import { excerpt, nameOf } from '../syntax/names.js';
import { createRule, onDocument } from './create-rule.js';
import { listOf } from './messages/constraints.js';

export default createRule<[], 'duplicate' | Clash['kind'] | Repeat['kind']>({
  name: 'unique-constants',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow enum members with the same value, and a constant repeated by mistake',
    },
    schema: [],
    messages: {
      duplicate: 'Expected each member to have a value of its own, but {{clashes}}.',
      sameBit: 'Expected a bit of its own for {{later}}, but {{earlier}} has the same one.',
      countedInto: 'Expected a value of its own for {{later}}, but the count gives it and {{earlier}} the same one.',
      listedTwice: 'Expected each constant once in a list that is only searched, but got {{name}} twice.',
      bothEnds: 'Expected a lower and an upper limit, but got {{name}} at both ends of the range.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const { kind, earlier, later } of unlessTooDeep(clashesIn, document.project, document.file) ?? []) {
        const data = { earlier: nameOf(earlier), later: nameOf(later) };
        context.report({ node: nodeFor(document, later), messageId: kind, data });
      }
      for (const { kind, node } of repeatedConstantsIn(document.project, document.file))
        context.report({ node: nodeFor(document, node), messageId: kind, data: { name: excerpt(node) } });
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
