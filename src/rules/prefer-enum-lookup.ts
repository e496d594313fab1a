import { remediesFor } from '../checks/enum-arrays/hoist/batch.js';
import { planLookups } from '../checks/enum-arrays/hoist/lookup.js';
import { hotnessOfArray } from '../checks/enum-arrays/hot-places.js';
import { searchOf } from '../checks/enum-arrays/searches.js';
import { excerpt } from '../syntax/names.js';
import { createRule } from './create-rule.js';
import { howOften, onEnumArrays, SCOPE_SCHEMA, scopeOption, type HotPlaceOptions } from './hot-place-rule.js';

export default createRule<HotPlaceOptions, 'searched' | 'searchedNoFix' | 'lookUp'>({
  name: 'prefer-enum-lookup',
  meta: {
    type: 'suggestion',
    docs: { description: "Prefer a Set or a Map to searching a new array of an enum's members in code that repeats" },
    fixable: 'code',
    hasSuggestions: true,
    schema: [SCOPE_SCHEMA],
    defaultOptions: [{ scope: 'loop' }],
    messages: {
      searched: '{{call}} is built and searched {{howOften}}. Look the value up in a Set or a Map that is built once.',
      searchedNoFix: '{{call}} is built and searched {{howOften}}. There is no autofix, because {{reason}}.',
      lookUp: 'Use a Set or a Map anyway.',
    },
  },
  create(context, file) {
    return onEnumArrays(context.sourceCode, file, (document, arrays) => {
      const { project } = document;
      const hot = arrays.flatMap(array => {
        const search = searchOf(array);
        const hotness = search && hotnessOfArray(project, array, scopeOption(context.options));
        return hotness ? { hotness, search, reported: search.call } : [];
      });
      for (const remedy of remediesFor(document, context.id, planLookups(project, hot))) {
        const { node, search, hotness, reason, fix, suggestion } = remedy;
        context.report({
          node,
          messageId: reason === undefined ? 'searched' : 'searchedNoFix',
          data: { call: excerpt(search.array.call), howOften: howOften(project, hotness), reason },
          fix: () => fix ?? null,
          suggest: suggestion ? [{ messageId: 'lookUp', fix: () => suggestion }] : [],
        });
      }
    });
  },
});
