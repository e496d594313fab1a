import ts from 'typescript';
import { faultsIn } from '../checks/constraints/faults.js';
import { isFileMode } from '../contracts/units.js';
import { nodeFor, writtenNode } from '../edits/document.js';
import { excerpt } from '../syntax/names.js';
import { writtenAt } from '../values/value.js';
import { octalDigitsOf } from '../values/verdicts/units.js';
import { createRule, onDocument } from './create-rule.js';

export default createRule<[], 'decimal' | 'writeOctal'>({
  name: 'octal-mode',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a file mode that is written in decimal digits but meant as octal' },
    hasSuggestions: true,
    schema: [],
    messages: {
      decimal: 'Expected a file mode such as 0o{{digits}}, but got {{found}}, which is 0o{{octal}}.',
      writeOctal: 'Write 0o{{digits}}.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const { constraint, node, value } of faultsIn(document.project, document.file)) {
        const literal = writtenAt(value);
        const digits = isFileMode(constraint) ? octalDigitsOf(literal) : undefined;
        if (digits === undefined || value.kind !== 'exact') continue;
        const found =
          ts.isNumericLiteral(literal) && literal.text === digits ? `the decimal ${digits}` : excerpt(literal);
        const data = { digits, found, octal: value.value.toString(8) };
        // A constant may be written in another file, which a suggestion cannot edit.
        const written = literal.getSourceFile() === document.file ? writtenNode(document, literal) : undefined;
        context.report({
          node: nodeFor(document, node),
          messageId: 'decimal',
          data,
          suggest: written
            ? [{ messageId: 'writeOctal', data, fix: fixer => fixer.replaceText(written, `0o${digits}`) }]
            : [],
        });
      }
    }),
});
