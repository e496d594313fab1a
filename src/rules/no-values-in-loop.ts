import { planArray } from '../checks/enum-arrays/hoist/array.js';
import { remediesFor } from '../checks/enum-arrays/hoist/batch.js';
import { hotnessOfArray } from '../checks/enum-arrays/hot-places.js';
import { searchOf } from '../checks/enum-arrays/searches.js';
import { excerpt } from '../syntax/names.js';
import { createRule } from './create-rule.js';
import { HOW_OFTEN, onEnumArrays, SCOPE_SCHEMA, scopeOption, type HotPlaceOptions } from './hot-place-rule.js';

export default createRule<HotPlaceOptions, 'rebuilt' | 'rebuiltNoFix' | 'copyShared'>({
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
      copyShared: 'Build the array once and copy it here.',
    },
  },
  create(context, file) {
    return onEnumArrays(context.sourceCode, file, (document, arrays) => {
      const { project } = document;
      const hot = arrays.flatMap(array => {
        const hotness = searchOf(array) ? undefined : hotnessOfArray(project, array, scopeOption(context.options));
        return hotness ? { hotness, reported: array.call, plan: planArray(project, array) } : [];
      });
      for (const remedy of remediesFor(document, context.id, hot)) {
        const { node, reported, hotness, reason, fix, suggestion } = remedy;
        context.report({
          node,
          messageId: reason === undefined ? 'rebuilt' : 'rebuiltNoFix',
          data: { call: excerpt(reported), howOften: HOW_OFTEN[hotness], reason },
          fix: () => fix ?? null,
          suggest: suggestion ? [{ messageId: 'copyShared', fix: () => suggestion }] : [],
        });
      }
    });
  },
});
