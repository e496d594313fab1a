import { faultsIn } from '../checks/constraints/faults.js';
import { memberRemedies } from '../checks/constraints/member-remedies.js';
import type { Typedef } from '../contracts/model.js';
import { nodeFor } from '../edits/document.js';
import { isLiteralOfMember } from '../values/verdicts/typedefs.js';
import { createRule, onDocument, type Rule } from './create-rule.js';
import { describeFault, UNEXPECTED } from './messages/faults.js';

type Options = [{ readonly allowLiterals: boolean }];
type MessageId = 'unexpected' | 'unexpectedNoFix' | 'useMember' | 'importMember';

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
      messages: {
        unexpected: UNEXPECTED,
        unexpectedNoFix: `${UNEXPECTED} There is no autofix, because {{reason}}.`,
        useMember: 'Use {{text}}.',
        importMember: 'Import and use {{text}}.',
      },
    },
    create: (context, file) =>
      onDocument(context.sourceCode, file, document => {
        // ESLint fills in `defaultOptions` only from 9.15 on.
        const allowLiterals = context.options.at(0)?.allowLiterals ?? false;
        const faults = faultsIn(document.project, document.file).filter(fault => {
          const { constraint, value } = fault;
          if (constraint.kind !== 'typedef' || constraint.base !== base) return false;
          // Beside a range, a typedef takes the range's default verdicts.
          if (fault.excess === 'wider') return false;
          return !(allowLiterals && !fault.mixed && isLiteralOfMember(fault.place, value));
        });
        for (const { fault, fix, reason, suggestions } of memberRemedies(document, context.id, faults)) {
          context.report({
            node: nodeFor(document, fault.node),
            messageId: reason === undefined ? 'unexpected' : 'unexpectedNoFix',
            data: { ...describeFault(fault), reason },
            fix: () => fix ?? null,
            suggest: suggestions.map(({ text, edits, addsImport }) => ({
              messageId: addsImport ? 'importMember' : 'useMember',
              data: { text },
              fix: () => edits,
            })),
          });
        }
      }),
  });
}
