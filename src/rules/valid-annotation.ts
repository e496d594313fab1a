import { brokenAnnotationsIn, misspellingsIn } from '../checks/annotations/validation.js';
import { locationOf } from '../edits/document.js';
import { createRule, onDocument } from './create-rule.js';

export default createRule<[], 'broken' | 'misspelt' | 'respell'>({
  name: 'valid-annotation',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow tags and markers that are malformed, misspelt or misplaced' },
    hasSuggestions: true,
    schema: [],
    messages: {
      broken: '{{label}} is broken: {{problem}}.',
      misspelt: '@{{word}} checks nothing. Did you mean @{{intended}}?',
      respell: 'Write @{{intended}}.',
    },
  },
  create: (context, file) =>
    onDocument(context.sourceCode, file, document => {
      for (const { label, problem, at } of brokenAnnotationsIn(document.project, document.file)) {
        context.report({ loc: locationOf(document, at), messageId: 'broken', data: { label, problem } });
      }
      for (const { word, intended, at } of misspellingsIn(document.file)) {
        const loc = locationOf(document, at);
        const start = context.sourceCode.getIndexFromLoc(loc.start) + '@'.length;
        context.report({
          loc,
          messageId: 'misspelt',
          data: { word, intended },
          suggest: [
            {
              messageId: 'respell',
              data: { intended },
              fix: fixer => fixer.replaceTextRange([start, start + word.length], intended),
            },
          ],
        });
      }
    }),
});
