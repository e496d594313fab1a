import { repairsOf } from '../checks/annotations/repairs.js';
import { namesUsedByTags } from '../checks/annotations/used-names.js';
import { brokenAnnotationsIn, misspellingsIn } from '../checks/annotations/validation.js';
import { locationOf } from '../edits/document.js';
import { createRule, documentOf, onDocument } from './create-rule.js';

export default createRule<[], 'broken' | 'misspelt' | 'respell' | 'rename'>({
  name: 'valid-annotation',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow tags and markers that are malformed, misspelt or misplaced' },
    hasSuggestions: true,
    schema: [],
    messages: {
      broken: '{{label}} is broken: {{problem}}.',
      misspelt: '@{{word}} checks nothing. Did you mean @{{intended}}?',
      rename: 'Write {{name}}.',
      respell: 'Write @{{intended}}.',
    },
  },
  create(context, file) {
    // This cannot wait for the end of the file, when `no-unused-vars` reports.
    const linted = documentOf(context.sourceCode, file);
    for (const name of linted ? namesUsedByTags(linted.project, linted.file) : [])
      context.sourceCode.markVariableAsUsed(name, context.sourceCode.ast);

    return onDocument(context.sourceCode, file, document => {
      for (const { label, problem, at, tag } of brokenAnnotationsIn(document.project, document.file)) {
        const loc = locationOf(document, at);
        const start = context.sourceCode.getIndexFromLoc(loc.start);
        context.report({
          loc,
          messageId: 'broken',
          data: { label, problem },
          suggest: (tag ? repairsOf(document, tag) : []).map(({ name, text, from, to }) => ({
            messageId: 'rename',
            data: { name },
            fix: fixer => fixer.replaceTextRange([start + from, start + to], text),
          })),
        });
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
    });
  },
});
