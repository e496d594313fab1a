import { planArrays } from '../checks/enum-arrays/hoist/array.js';
import { remediesFor } from '../checks/enum-arrays/hoist/batch.js';
import { hotnessOfArray } from '../checks/enum-arrays/hot-places.js';
import { searchOf } from '../checks/enum-arrays/searches.js';
import { excerpt } from '../syntax/names.js';
import { createRule } from './create-rule.js';
import { howOften, onEnumArrays, SCOPE_SCHEMA, scopeOption, type HotPlaceOptions } from './hot-place-rule.js';

export default createRule<HotPlaceOptions, 'rebuilt' | 'rebuiltNoFix' | 'hoist'>({
  name: 'no-values-in-loop',
  meta: {
    type: 'suggestion',
    docs: { description: "Disallow rebuilding the array of an enum's values, keys or entries in code that repeats" },
    fixable: 'code',
    hasSuggestions: true,
    schema: [SCOPE_SCHEMA],
    defaultOptions: [{ scope: 'loop' }],
    messages: {
      rebuilt: '{{call}} builds a new array {{howOften}}. Build it once, in a constant.',
      rebuiltNoFix: '{{call}} builds a new array {{howOften}}. There is no autofix, because {{reason}}.',
      hoist: 'Build the array once anyway.',
    },
  },
  create(context, file) {
    return onEnumArrays(context.sourceCode, file, (document, arrays) => {
      const { project } = document;
      const hot = arrays.flatMap(array => {
        const hotness = searchOf(array) ? undefined : hotnessOfArray(project, array, scopeOption(context.options));
        return hotness ? { hotness, array, reported: array.call } : [];
      });
      for (const remedy of remediesFor(document, context.id, planArrays(project, hot))) {
        const { node, reported, hotness, reason, fix, suggestion } = remedy;
        context.report({
          node,
          messageId: reason === undefined ? 'rebuilt' : 'rebuiltNoFix',
          data: { call: excerpt(reported), howOften: howOften(project, hotness), reason },
          fix: () => fix ?? null,
          suggest: suggestion ? [{ messageId: 'hoist', fix: () => suggestion }] : [],
        });
      }
    });
  },
});
