import { convertedText } from '../checks/constraints/conversions.js';
import { faultsIn } from '../checks/constraints/faults.js';
import { isFileMode } from '../contracts/units.js';
import { nodeFor } from '../edits/document.js';
import { createRule, onDocument } from './create-rule.js';
import { describeFault, UNEXPECTED } from './messages/faults.js';

export default createRule<[], 'unexpected' | 'convert'>({
  name: 'unit',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow mixing seconds with milliseconds, and degrees with radians' },
    hasSuggestions: true,
    schema: [],
    messages: { unexpected: UNEXPECTED, convert: 'Convert it to {{expected}}.' },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const fault of faultsIn(document.project, document.file)) {
        if (fault.constraint.kind !== 'unit' || isFileMode(fault.constraint)) continue;
        const node = nodeFor(document, fault.node);
        const data = describeFault(fault, document);
        const text = convertedText(document.project, fault);
        context.report({
          node,
          messageId: 'unexpected',
          data,
          suggest: text ? [{ messageId: 'convert', data, fix: fixer => fixer.replaceText(node, text) }] : [],
        });
      }
    }),
});
