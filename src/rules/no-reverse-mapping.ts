import type ts from 'typescript';
import { directArraysIn, forInLoopsIn, mayEnumerate } from '../enums/enum-arrays.js';
import { enumNamedBy } from '../enums/enum-object.js';
import { reverseMappedNames } from '../enums/members.js';
import { loopOverlooksReverseMapping, overlooksReverseMapping } from '../enums/reverse-mapping.js';
import { writtenNode } from '../fixes/hoist/edits.js';
import { excerpt } from '../syntax/names.js';
import { createRule, lintedFile } from './create-rule.js';

export default createRule<[], 'values' | 'keys' | 'entries' | 'forIn'>({
  name: 'no-reverse-mapping',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow listing a numeric enum as if it had no reverse mapping' },
    schema: [],
    messages: {
      values:
        "{{name}} has numeric members, so its values also include their names, such as '{{member}}'. " +
        'Filter them out, or list the members yourself.',
      keys:
        '{{name}} has numeric members, so its keys also include their numbers, as strings. ' +
        'Keep the keys where Number.isNaN(Number(key)).',
      entries:
        "{{name}} has numeric members, so its entries also include pairs from number to name, such as '{{member}}'. " +
        'Keep the entries where Number.isNaN(Number(key)).',
      forIn:
        '{{name}} has numeric members, so this loop also visits their numbers, as strings. ' +
        'Skip a key unless Number.isNaN(Number(key)).',
    },
  },
  create(context, typed) {
    const { services } = typed;
    const { sourceCode } = context;
    const { program } = services;
    if (!mayEnumerate(sourceCode.text)) return {};
    const report = (
      at: ts.Node,
      messageId: 'values' | 'keys' | 'entries' | 'forIn',
      name: ts.Node,
      member: string,
    ): void => {
      const node = writtenNode({ sourceCode, services }, at);
      if (node) context.report({ node, messageId, data: { name: excerpt(name), member } });
    };
    return {
      'Program:exit'(): void {
        const file = lintedFile(context.sourceCode, typed);
        if (!file) return;
        for (const array of directArraysIn(program)(file)) {
          const names = reverseMappedNames(program)(array.target);
          if (names[0] === undefined || !overlooksReverseMapping(program, array, names)) continue;
          report(array.call, array.listing, array.argument, names[0]);
        }
        for (const loop of forInLoopsIn(file)) {
          const target = enumNamedBy(program, loop.expression);
          const member = target && reverseMappedNames(program)(target)[0];
          if (member === undefined || !loopOverlooksReverseMapping(program, loop)) continue;
          report(loop.expression, 'forIn', loop.expression, member);
        }
      },
    };
  },
});
