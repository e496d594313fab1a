import type { DateFault } from '../checks/dates/fault.js';
import { dateFaultsIn, mayUseDateFields } from '../checks/dates/faults.js';
import { nodeFor } from '../edits/document.js';
import { outerRangeOf } from '../edits/expressions.js';
import { createRule, onDocument } from './create-rule.js';

export default createRule<[], DateFault['kind'] | 'write'>({
  name: 'date-fields',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow misreading the fields of a `Date`, such as its zero-based month' },
    hasSuggestions: true,
    schema: [],
    messages: {
      lateMonth: 'Expected a month from 0 to 11, but got {{month}}, which lies in a later year.',
      weekday: 'Expected the day of the month, but {{read}} gives the day of the week, 0 to 6.',
      bareMonth: 'Expected a month from 1 to 12 in a printed date, but {{read}} gives 0 to 11.',
      parsedMonth: 'Expected a month from 0 to 11, but one that is parsed from a date string is 1 to 12.',
      joinedOne: 'Expected 1 to be added to the month, but it is appended to a string, so May is printed as 41.',
      shortYear: 'Expected the year, but {{read}} gives the years since 1900.',
      pastNames: 'Expected an index from 0 to {{last}}, but got {{from}} to {{to}}.',
      wrongStart: "Expected a list that starts with {{zero}}, which is 0, but it starts with '{{first}}'.",
      shortMonth: 'Expected a month with 31 days, but months count from 0, so {{month}} is {{name}}.',
      neverRead: 'Expected 0 to {{last}}, but got {{number}}, which {{read}} never gives.',
      monthAsMinutes: 'Expected the minutes after the hours, but {{read}} gives the month.',
      minutesAsMonth: 'Expected the month between the year and the day, but {{read}} gives the minutes.',
      elapsed:
        'Expected a difference of two times, but {{read}} gives only 0 to 999, within the second. Use getTime().',
      write: 'Write {{text}}.',
    },
  },
  create(context, typed) {
    if (!mayUseDateFields(context.sourceCode.text)) return {};
    return onDocument(context.sourceCode, typed, document => {
      for (const { kind, node, data = {}, change } of dateFaultsIn(document.project, document.file)) {
        context.report({
          node: nodeFor(document, node),
          messageId: kind,
          data,
          suggest: change
            ? [
                {
                  messageId: 'write',
                  data: { text: change.text },
                  fix: () => ({ range: outerRangeOf(document, change.node), text: change.text }),
                },
              ]
            : [],
        });
      }
    });
  },
});
