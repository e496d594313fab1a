import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scanComment } from '../../src/tags/comment-scanner.js';
import { literalText } from '../../src/constants/primitive.js';
import { lint } from '../support/lint.js';
import { tagTexts } from '../support/tag-texts.js';

// `FUZZ_SECONDS=600 npm test -- tag-parser` runs the first property for that long, from a new seed.
const seconds = Number(process.env.FUZZ_SECONDS);
const effort = seconds ? { numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 } : { seed: 4, numRuns: 20_000 };

it(
  'never throws, and keeps its tags in order and inside the text',
  { timeout: 120_000 + (seconds || 0) * 1000 },
  () => {
    fc.assert(
      fc.property(tagTexts, text => {
        let previous = 0;
        return scanComment(text).tags.every(({ pos, end }) => {
          const isInPlace = text[pos] === '@' && pos >= previous && pos < end && end <= text.length;
          previous = end;
          return isInPlace;
        });
      }),
      effort,
    );
  },
);

it('reads back any literal', () => {
  const values = fc.oneof(
    fc.double({ noNaN: true }).filter(value => value !== 0),
    fc.bigInt(),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(values, value => {
      const [tag] = scanComment(` @IntDef(${literalText(value)})`).tags;
      expect(tag.args.get('value')).toEqual({ kind: 'literal', value });
    }),
    { seed: 5, numRuns: 2000 },
  );
});

it('lets no comment make a rule throw', () => {
  const rules = Object.fromEntries(
    [
      'valid-annotation',
      'unique-constants',
      'int-def',
      'int-range',
      'size',
      'check-result',
      'thread',
      'requires-permission',
      'restrict-to',
    ].map(name => [name, 'error']),
  );
  const comments = fc.array(
    tagTexts.map(text => `/** ${text.replaceAll('*/', '* /')} */`),
    { minLength: 100, maxLength: 100 },
  );
  fc.assert(
    fc.property(comments, texts => {
      const uses = texts.map(
        (comment, index) => `${comment} function f${index}(${comment} a) { return 1; }\nf${index}(7);`,
      );
      const code = `const A = 1, Mode = Object.freeze({ Low: 0 });\n${uses.join('\n')}`;
      const messages = Object.values(lint({ 'typed.ts': code, 'plain.js': code }, { rules })).flat();
      expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
      expect(messages.length).toBeGreaterThan(0);
    }),
    { seed: 6, numRuns: 10, endOnFailure: true },
  );
});
