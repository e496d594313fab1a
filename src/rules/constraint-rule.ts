import { faultsIn } from '../checks/constraints/faults.js';
import type { Constraint } from '../contracts/model.js';
import { nodeFor } from '../edits/document.js';
import { createRule, onDocument, type Rule } from './create-rule.js';
import { describeFault, UNEXPECTED } from './messages/faults.js';

/** A rule that reports the values which break one kind of constraint. The flow analysis is shared by all of them. */
export function createConstraintRule(
  name: string,
  description: string,
  isOwn: (constraint: Constraint) => boolean,
): Rule<[], 'unexpected'> {
  return createRule<[], 'unexpected'>({
    name,
    meta: { type: 'problem', docs: { description }, schema: [], messages: { unexpected: UNEXPECTED } },
    create: (context, file) =>
      onDocument(context.sourceCode, file, document => {
        for (const fault of faultsIn(document.project, document.file)) {
          if (!isOwn(fault.constraint)) continue;
          context.report({
            node: nodeFor(document, fault.node),
            messageId: 'unexpected',
            data: describeFault(fault, document),
          });
        }
      }),
  });
}
