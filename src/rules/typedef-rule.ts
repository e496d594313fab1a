import { memberRemedies } from '../checks/constraints/member-remedies.js';
import { typedefFaultsIn } from '../checks/constraints/typedef-faults.js';
import type { Typedef } from '../contracts/model.js';
import { nodeFor } from '../edits/document.js';
import { isLiteralOfMember } from '../values/verdicts/typedefs.js';
import { createRule, onDocument, type Rule } from './create-rule.js';
import { describeFault, UNEXPECTED } from './messages/faults.js';

type Options = [{ readonly allowLiterals: boolean; readonly nominal: boolean }];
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
            nominal: { type: 'boolean', description: 'Check the type of every const-object enum as if it had a tag.' },
          },
          additionalProperties: false,
        },
      ],
      defaultOptions: [{ allowLiterals: false, nominal: false }],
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
        const nominal = context.options.at(0)?.nominal ?? false;
        const faults = typedefFaultsIn(document.project, document.file, base, nominal).filter(
          ({ mixed, place, value }) => !(allowLiterals && !mixed && isLiteralOfMember(place, value)),
        );
        for (const { fault, fix, reason, suggestions } of memberRemedies(document, context.id, faults)) {
          context.report({
            node: nodeFor(document, fault.node),
            messageId: reason === undefined ? 'unexpected' : 'unexpectedNoFix',
            data: { ...describeFault(fault, document), reason },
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
