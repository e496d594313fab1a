import ts from 'typescript';
import { flagFaultAt } from '../checks/flags/checks.js';
import type { FlagFault } from '../checks/flags/fault.js';
import { testedStatesIn } from '../checks/flags/ready-states.js';
import { repairOf } from '../checks/flags/swap-operators.js';
import { nodeFor } from '../edits/document.js';
import { foundAt, unlessTooDeep } from '../project/cache.js';
import { nodesOf } from '../syntax/file-nodes.js';
import { createRule, onDocument } from './create-rule.js';

export default createRule<[], FlagFault['kind'] | 'swap'>({
  name: 'flag-operations',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow mistakes in combining and testing bit flags' },
    hasSuggestions: true,
    schema: [],
    messages: {
      logical: 'Expected | between flags, but got {{operator}}, which gives only one of them.',
      overlap: 'Expected | between flags, but got {{sum}}, whose terms share a bit that carries into another flag.',
      alwaysSet: 'Expected & to test a flag, but got {{test}}, which always has {{member}} and so is never 0.',
      neverSet: 'Expected a flag to test, but {{member}} is 0, so {{test}} is always 0.',
      fixedResult: 'Expected a comparison that can go either way, but with this mask {{test}} is always {{result}}.',
      signedResult:
        'Expected a signed number, as & gives, but {{wanted}} is unsigned, so {{test}} is always {{result}}. Compare with 0.',
      wideShift: 'Expected a shift of at most 31, but got {{distance}}, which shifts a number by {{actual}}.',
      signedShift: 'Expected >>>, but got >>, which gives a negative number when the top bit of {{mask}} is set.',
      twoEnums: 'Expected flags of {{expected}}, but got flags of {{found}} as well.',
      logicalMask: 'Expected & to test a flag, but got &&, and {{member}} alone is always true.',
      alternatives: 'Expected a comparison for each member, but {{test}} compares with only one of them.',
      mixedAlternatives: 'Expected a comparison for each member, but {{test}} is one number, and these are not flags.',
      signBit: 'Expected !== 0, since {{member}} is the sign bit and so {{test}} is always false.',
      testedState: 'Expected a comparison with readyState, but {{member}} is a constant and always {{value}}.',
      disjoint: 'Expected | between flags, but got {{test}}, which is always 0 since they share no bit.',
      repeated: 'Expected each flag once, but got {{member}} twice.',
      lostBit: 'Expected a flag within 32 bits, but {{member}} lies above them and counts as 0 here. Use a bigint.',
      precedence: 'Expected parentheses around the {{operator}}, but without them {{test}} is evaluated first.',
      negatedMask: 'Expected ~ to invert a mask, but got {{mask}}, which is a boolean.',
      xorAsPower: 'Expected ** for a power, but ^ is the exclusive or, so {{power}} is {{actual}}.',
      swap: 'Use {{operator}}.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      // One initialiser may hold several wide shifts.
      const reported = new Set<ts.Node>();
      const { project, file: source } = document;
      const operations = nodesOf(source, ts.SyntaxKind.BinaryExpression);
      const faults = foundAt(flagFaultAt, project, operations);
      for (const fault of [...faults, ...(unlessTooDeep(testedStatesIn, project, source) ?? [])]) {
        if (reported.has(fault.node) || (fault.kind === 'testedState' && reported.has(fault.node.parent))) continue;
        const { kind, node, data } = fault;
        const repair = repairOf(document, fault);
        reported.add(node);
        context.report({
          node: nodeFor(document, node),
          messageId: kind,
          data,
          suggest: repair ? [{ messageId: 'swap', data: { operator: repair.operator }, fix: () => repair.edits }] : [],
        });
      }
    }),
});
