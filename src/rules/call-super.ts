import ts from 'typescript';
import { effectOf } from '../annotations/annotation.js';
import { nodeFor } from '../fixes/document.js';
import { addSuperCall, superAccessOf } from '../fixes/super-call.js';
import { overridesIn } from '../flow/overrides.js';
import { missingSuperCall } from '../flow/super-calls.js';
import { effectText } from '../messages/faults.js';
import { unlessTooDeep } from '../project/project.js';
import { createRule, onDocument } from './create-rule.js';

export default createRule<[{ readonly everyPath: boolean }], 'never' | 'notAlways' | 'addCall'>({
  name: 'call-super',
  meta: {
    type: 'problem',
    docs: { description: 'Require an override of a `@CallSuper` method or accessor to call it' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          everyPath: { type: 'boolean', description: 'Also report an override that skips the call on some path.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ everyPath: false }],
    messages: {
      never: 'Expected this override to {{verb}} {{base}}, but it never does{{effect}}.',
      notAlways: 'Expected this override to {{verb}} {{base}} on every path, but one ends without it{{effect}}.',
      addCall: 'Add a statement to {{verb}} {{base}}.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      const everyPath = context.options.at(0)?.everyPath ?? false;
      for (const override of unlessTooDeep(overridesIn, document.project, document.file) ?? []) {
        const messageId = unlessTooDeep(missingSuperCall, document.project, { override, everyPath });
        if (!messageId) continue;
        const { member, name, tag } = override;
        const data = {
          verb: ts.isGetAccessor(member) ? 'read' : ts.isSetAccessor(member) ? 'assign' : 'call',
          base: superAccessOf(override),
          effect: effectText(effectOf(tag)),
        };
        const edits = messageId === 'never' ? addSuperCall(document, override) : undefined;
        context.report({
          node: nodeFor(document, ts.isComputedPropertyName(name) ? name.expression : name),
          messageId,
          data,
          suggest: edits ? [{ messageId: 'addCall', data, fix: () => edits }] : [],
        });
      }
    }),
});
