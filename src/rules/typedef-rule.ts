import { faultsIn } from '../checks/constraints/faults.js';
import { replacementsFor } from '../checks/constraints/member-fix.js';
import type { Typedef } from '../contracts/model.js';
import { nodeFor } from '../edits/document.js';
import { isLiteralOfMember } from '../values/verdicts/typedefs.js';
import { createRule, onDocument, type Rule } from './create-rule.js';
import { describeFault, UNEXPECTED } from './messages/faults.js';

type Options = [{ readonly allowLiterals: boolean }];
type MessageId = 'unexpected' | 'useMember' | 'importMember';

/** `int-def` and `string-def`, which differ only in the type of their members. */
export function createTypedefRule(name: string, description: string, base: Typedef['base']): Rule<Options, MessageId> {
  return createRule<Options, MessageId>({
    name,
    meta: {
      type: 'problem',
      docs: { description },
      fixable: 'code',
      hasSuggestions: true,
      schema: [
        {
          type: 'object',
          properties: {
            allowLiterals: { type: 'boolean', description: 'Accept a literal that has the value of a member.' },
          },
          additionalProperties: false,
        },
      ],
      defaultOptions: [{ allowLiterals: false }],
      messages: { unexpected: UNEXPECTED, useMember: 'Use {{text}}.', importMember: 'Import and use {{text}}.' },
    },
    create: (context, file) =>
      onDocument(context.sourceCode, file, document => {
        // ESLint fills in `defaultOptions` only from 9.15 on.
        const allowLiterals = context.options.at(0)?.allowLiterals ?? false;
        for (const fault of faultsIn(document.project, document.file)) {
          const { constraint, value } = fault;
          if (constraint.kind !== 'typedef' || constraint.base !== base) continue;
          // Beside a range, a typedef takes the range's default verdicts.
          if (fault.excess === 'wider') continue;
          if (allowLiterals && !fault.mixed && isLiteralOfMember(fault.place, value)) continue;
          const replacements = replacementsFor(document, fault);
          const safe = replacements.find(({ isSafe }) => isSafe);
          context.report({
            node: nodeFor(document, fault.node),
            messageId: 'unexpected',
            data: describeFault(fault),
            fix: () => safe?.edits ?? null,
            suggest: (safe ? [] : replacements).map(({ text, edits, addsImport }) => ({
              messageId: addsImport ? 'importMember' : 'useMember',
              data: { text },
              fix: () => edits,
            })),
          });
        }
      }),
  });
}
