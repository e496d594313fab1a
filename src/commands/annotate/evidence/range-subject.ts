/* Tells whether a sentence that states a range is about the documented value, or about something else. */
import { wordsOf } from '../../../constants/enumerations.js';

export interface RangeSentence {
  /** The sentence up to the range. */
  readonly lead: string;
  /** The sentence after the range. */
  readonly tail: string;
  /** The first sentence of a description says what the value is, so it needs no subject. */
  readonly isFirst: boolean;
  /** The whole description. */
  readonly text: string;
  /** The name of the documented declaration. */
  readonly name: string;
}

const LINKING = /^(?:is|are|be|lies?|ranges|varies|goes|must|should|can|may|has|needs)$/;

/** The words with which a sentence speaks of the value itself. */
const NEUTRAL =
  /^(?:an?|the|this|it|its|in|of|to|on|as|values?|numbers?|integers?|whole|float|floating|point|decimal|fraction|percentage|parameter|argument|property|result|ranges?|ranging|interval|closed|open|inclusive|valid|allowed|accepted|accepts|takes|supported|possible|expected|expects|always|only|normali[sz]ed|specified|expressed|given|returns|returned|positive|real)$/;

/** `Sets the opacity` describes the value, although it has a verb. */
const DESCRIBING = /^(?:specifies|sets|gets|returns|controls|defines|represents|indicates|determines|holds|or|and)$/;

/** After these, a word that ends in `s` is a plural. */
const BEFORE_NOUN = /^(?:of|in|the|for|per|all|many|its|and|as)$/;

const UNIT = /^(?:second|millisecond|ms|minute|hour|day|frame|tick|degree|radian|pixel|byte|meter|metre|percent)$/;

const singular = (word: string): string => word.replace(/(?<=..)s$/, '');

function isVerb(word: string, before: string | undefined): boolean {
  if (/^(?:will|would|could|was|were|had|that|which|while|after|before|until|every|then|we|you|they)$/.test(word))
    return true;
  if (/^(?:waits?|takes?|lasts?|runs?|sleeps?|took|ran)$/.test(word)) return true;
  return /[^siu]s$/.test(word) && before !== undefined && !BEFORE_NOUN.test(before);
}

/** In `between 2 and 3 frames`, the frames must be what the value counts. */
function countsSomethingElse({ tail, text, name }: RangeSentence): boolean {
  const counted = /^ ([a-z]+s)\b/.exec(tail)?.[1];
  if (counted === undefined || /^(?:is|as|means|[a-z]*ss)$/.test(counted)) return false;
  const noun = singular(counted);
  const words = [...wordsOf(name), ...wordsOf(text)].map(singular);
  if (words.some(word => UNIT.test(word) && word !== noun)) return true;
  return !UNIT.test(noun) && words.filter(word => word === noun).length < 2;
}

export function isAboutValue(sentence: RangeSentence): boolean {
  const { lead, isFirst, name } = sentence;
  if (countsSomethingElse(sentence)) return false;
  const ownWords = new Set(wordsOf(name).map(singular));
  const isOwn = (word: string): boolean => NEUTRAL.test(word) || ownWords.has(singular(word));
  const words = wordsOf(lead);
  if (words.every(word => isOwn(word) || LINKING.test(word))) return true;
  if (!isFirst) return false;

  // `The frame rate is between…` is about the frame rate. `How loud it is, between…` has a comma.
  const clause = wordsOf(lead.split(/[,:;(]| - /).at(-1) ?? '');
  const linkAt = clause.findIndex(word => LINKING.test(word));
  if (linkAt >= 0) return linkAt === 0 || isOwn(clause[linkAt - 1] ?? '');
  const start = words.findIndex(word => !DESCRIBING.test(word));
  const described = words.slice(start);
  return described[0] === 'how' || !described.some((word, at) => !isOwn(word) && isVerb(word, described[at - 1]));
}
