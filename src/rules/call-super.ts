import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { effectOf } from '../annotations/annotation.js';
import { nodeFor, type Document } from '../fixes/document.js';
import { addSuperCall } from '../fixes/super-call.js';
import { nodesOf } from '../flow/file-nodes.js';
import { overridesIn, type Override } from '../flow/overrides.js';
import { onEscapingPaths, type PathQuery } from '../flow/paths.js';
import { stopsIn, superCallsIn } from '../flow/super-calls.js';
import { isExhaustive } from '../flow/switches.js';
import { effectText } from '../messages/faults.js';
import { excerpt } from '../syntax/names.js';
import { contains } from '../syntax/walk.js';
import { createRule, documentOf } from './create-rule.js';

interface Suspect extends PathQuery {
  readonly override: Override;
  readonly isEverCalled: boolean;
}

/** The overrides that may skip the call, by the function node at which ESLint starts their code path. */
function suspectsIn(document: Document, everyPath: boolean): Map<TSESTree.Node, Suspect> {
  const { project, file } = document;
  const suspects = new Map<TSESTree.Node, Suspect>();
  const toSet = (nodes: readonly ts.Node[]): Set<TSESTree.Node> => new Set(nodes.map(node => nodeFor(document, node)));
  for (const override of overridesIn(project, file)) {
    const calls = superCallsIn(override);
    // ESLint counts each `yield` as a way out, since the consumer may stop there.
    const isGenerator = ts.isMethodDeclaration(override.fn) && override.fn.asteriskToken !== undefined;
    if (calls.length > 0 && (!everyPath || isGenerator)) continue;
    const switches = nodesOf(file, ts.SyntaxKind.SwitchStatement).filter(node => contains(override.body, node));
    const fn = nodeFor(document, override.fn);
    suspects.set(fn.type === AST_NODE_TYPES.MethodDefinition ? fn.value : fn, {
      override,
      isEverCalled: calls.length > 0,
      stops: toSet(stopsIn(project, override, calls)),
      exhaustive: toSet(switches.filter(node => isExhaustive(project, node))),
    });
  }
  return suspects;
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
      never: 'Expected this override to {{verb}} super.{{name}}, but it never does{{effect}}.',
      notAlways: 'Expected this override to {{verb}} super.{{name}} on every path, but one ends without it{{effect}}.',
      addCall: 'Add the use of super.{{name}}.',
    },
  },
  create(context, file) {
    const document = documentOf(context.sourceCode, file);
    const suspects = document && suspectsIn(document, context.options.at(0)?.everyPath ?? false);
    if (!document || !suspects?.size) return {};
    return onEscapingPaths(suspects, ({ override, isEverCalled }) => {
      const { member, name, tag } = override;
      const verb = ts.isGetAccessor(member) ? 'read' : ts.isSetAccessor(member) ? 'assign' : 'call';
      const data = { verb, name: excerpt(name), effect: effectText(effectOf(tag)) };
      const edits = isEverCalled ? undefined : addSuperCall(document, override);
      context.report({
        node: nodeFor(document, ts.isComputedPropertyName(name) ? name.expression : name),
        messageId: isEverCalled ? 'notAlways' : 'never',
        data,
        suggest: edits ? [{ messageId: 'addCall', data, fix: () => edits }] : [],
      });
    });
  },
});
