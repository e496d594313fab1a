import { faultsIn } from '../checks/constraints/faults.js';
import type { Range } from '../contracts/model.js';
import { nodeFor } from '../edits/document.js';
import { createRule, onDocument, type Rule } from './create-rule.js';
import { describeFault, UNEXPECTED } from './messages/faults.js';

type Options = [{ readonly mustFit: boolean }];

const MUST_FIT = {
  type: 'boolean',
  description: 'Report any wider declared range, and not only one on another scale.',
} as const;

/** `int-range` and `float-range`. */
export function createRangeRule(
  name: string,
  description: string,
  isOwn: (range: Range) => boolean,
): Rule<Options, 'unexpected'> {
  return createRule<Options, 'unexpected'>({
    name,
    meta: {
      type: 'problem',
      docs: { description },
      schema: [{ type: 'object', properties: { mustFit: MUST_FIT }, additionalProperties: false }],
      defaultOptions: [{ mustFit: false }],
      messages: { unexpected: UNEXPECTED },
    },
    create: (context, file) =>
      onDocument(context.sourceCode, file, document => {
        const mustFit = context.options.at(0)?.mustFit ?? false;
        for (const fault of faultsIn(document.project, document.file)) {
          const { constraint, excess } = fault;
          if (constraint.kind !== 'range' || !isOwn(constraint) || (excess === 'wider' && !mustFit)) continue;
          context.report({
            node: nodeFor(document, fault.node),
            messageId: 'unexpected',
            data: describeFault(fault, document),
          });
        }
      }),
  });
}
