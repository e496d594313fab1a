import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { addSuperCall, superAccessOf } from '../checks/super-calls/add-call.js';
import { onEscapingPaths, type PathQuery } from '../checks/super-calls/code-paths.js';
import { addExtensionCall, extensionAccessOf } from '../checks/super-calls/extension-call.js';
import { overridesIn, type Override, type TaggedOverride } from '../checks/super-calls/overrides.js';
import { suspectOf, type Suspect } from '../checks/super-calls/suspects.js';
import { effectOf } from '../contracts/annotation.js';
import { nodeFor, type Document, type Edit } from '../edits/document.js';
import { unlessTooDeep } from '../project/cache.js';
import { createRule, documentOf } from './create-rule.js';
import { effectText } from './messages/faults.js';

type Query = PathQuery & Pick<Suspect, 'isEverCalled'> & { readonly override: TaggedOverride };

/** The overrides that may skip the call, by the function at which ESLint starts their code path. */
function queriesIn(document: Document, everyPath: boolean): Map<TSESTree.Node, Query> {
  const { project, file } = document;
  const toSet = (nodes: readonly ts.Node[]): Set<TSESTree.Node> => new Set(nodes.map(node => nodeFor(document, node)));
  const queries = new Map<TSESTree.Node, Query>();
  for (const override of unlessTooDeep(overridesIn, project, file) ?? []) {
    const suspect = unlessTooDeep(suspectOf, project, { override, everyPath });
    const fn = suspect && nodeFor(document, override.body).parent;
    if (!fn) continue;
    queries.set(fn, {
      ...suspect,
      override,
      stops: toSet(suspect.stops),
      failures: toSet(suspect.failures),
      exhaustive: toSet(suspect.exhaustive),
    });
  }
  return queries;
}

function missingCall(document: Document, override: Override): Edit[] | undefined {
  const { extension } = override;
  return extension ? addExtensionCall(document, override, extension) : addSuperCall(document, override);
}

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
  create(context, file) {
    const document = documentOf(context.sourceCode, file);
    const queries = document && queriesIn(document, context.options.at(0)?.everyPath ?? false);
    if (!document || !queries?.size) return {};
    return onEscapingPaths(queries, ({ override, isEverCalled }) => {
      const { member, name, tag, extension } = override;
      const data = {
        verb: ts.isGetAccessor(member) ? 'read' : ts.isSetAccessor(member) ? 'assign' : 'call',
        base: extension ? extensionAccessOf(override, extension) : superAccessOf(override),
        effect: effectText(effectOf(tag)),
      };
      const edits = isEverCalled ? undefined : missingCall(document, override);
      context.report({
        node: nodeFor(document, ts.isComputedPropertyName(name) ? name.expression : name),
        messageId: isEverCalled ? 'notAlways' : 'never',
        data,
        suggest: edits ? [{ messageId: 'addCall', data, fix: () => edits }] : [],
      });
    });
  },
});
