/* Reads a range out of the English of a comment. */
import type { Bounds } from '../../../contracts/model.js';
import { isAboutValue } from './range-subject.js';

const NUMBER = String.raw`[-+]?(?:0x[\da-f]+|\d+(?:\.\d+)?|\.\d+)`;
const FROM = `(?<from>${NUMBER})`;
const TO = `(?<to>${NUMBER})`;
const DASH = String.raw`(?:\s*(?:[-–~]|\.{2,3})\s*|\s+(?:to|through)\s+)`;
/** `0 (silent)` */
const GLOSS = String.raw`(?:\s*\([a-z ,]+\))?`;

const PATTERNS = [
  String.raw`(?<![\w\]])(?<open>[[(])\s*${FROM}\s*,\s*${TO}\s*(?<close>[\])])`,
  String.raw`(?<![\w\]])[[(]\s*${FROM}${DASH}${TO}\s*[\])]`,
  String.raw`\bbetween\s+${FROM}${GLOSS}(?:\s+and\s+|${DASH})${TO}`,
  String.raw`\b(?:ranges?|ranging|interval|within)\b[\s:]*(?:(?:is|of|from|in)\s+)*${FROM}${GLOSS}${DASH}${TO}`,
  // Without the comma or the noun, "from 0 to 1" is as often a movement.
  String.raw`(?:^|[,(:]|\b(?:value|number|integer|float|fraction|percentage|is))\s*from\s+${FROM}${GLOSS}\s+to\s+${TO}`,
  String.raw`(?:^|, )${FROM}(?:\s*(?:~|\.{2,3})\s*|\s+to\s+)${TO}(?=\.?$)`,
].map(source => new RegExp(source, 'gi'));

/** Anywhere in a description, these say that other values occur. */
const HEDGE =
  /\b(?:typical|usual|normally|general|common|often|mostly|recommend|suggest|realistic|reasonabl|sensible|ideal|best|outside|out of|extrapolat|beyond|exceed|overshoot|above|below|greater|larger|higher|lower|less than|more than|negative|otherwise|unless|except|infinit|NaN|wrap|exclu|not inclu|unbounded|unlimited|any (?:other|value|number))/i;

/** In its sentence, these make a range conditional, an example, or that of something else. */
const DETOUR =
  /\b(?:if|when|whether|or|not|e\.?g|example|such as|like|defaults?|each|bits?|convert\w*|(?:re)?map\w*|clamp\w*|normali[sz]es|scaled|multipl\w*|divided|position|(?<!floating.)point|coordinates?|origin|size|length|digits|characters)\b/i;

/** `2 PI`, `2 * x`, `100%`, `10k`: the bound goes on. */
const LONGER_BOUND = /^(?:\w|\.\d|,\d|\s*(?:[%π*/^]|(?:Math\.)?pi\b|[-+]\s*\w))/i;

export interface StatedRange extends Bounds {
  readonly isInteger: boolean;
  /** The words that state it. */
  readonly words: string;
}

const valueOf = (text = ''): number => (text.startsWith('-') ? -Number(text.slice(1)) : Number(text));

/** Words that say that a number is whole. */
const WHOLE =
  /\b(?:integer|u?int\d*(?:_t)?|whole number|(?:a|one|single) byte)\b|^(?:the )?(?:total |maximum )?(?:number|count) of\b/i;

function rangeAt(text: string, name: string, match: RegExpExecArray): StatedRange | undefined {
  const { 0: matched, index, groups = {} } = match;
  const from = valueOf(groups.from);
  const to = valueOf(groups.to);
  const fromInclusive = groups.open !== '(';
  const toInclusive = groups.close !== ')';
  const start = text.slice(0, index).search(/[^.!?]*(?:[.!?]\S[^.!?]*)*$/);
  const rest = text.slice(index + matched.length);
  const before = text.slice(start, index);
  const tail = /^.*?(?:[.!?](?:\s|$)|$)/.exec(rest)?.[0] ?? '';
  // `(0, 1)` is more often a point, and `[1, 2]` may be a list.
  const isDoubtful = !/\b(?:range|interval)/i.test(before + tail) && !fromInclusive && !toInclusive;
  if (from >= to || isDoubtful || DETOUR.test(before + tail) || LONGER_BOUND.test(rest)) return undefined;
  // Some patterns start with the word or comma that joins the range to its sentence.
  const lead = before + (/^(?:[,(:[]|is\b)/.exec(matched)?.[0].replace('[', '(') ?? '');
  if (!isAboutValue({ lead, tail, isFirst: start === 0, text, name })) return undefined;
  const isInteger = WHOLE.test(text) && [from, to].every(Number.isInteger);
  const words = matched.replace(/^[,(:]\s*(?=from|\d)(?!.*[\])]$)/, '');
  return { from, to, fromInclusive, toInclusive, isInteger, words };
}

/** The one range that a description states for certain. `name` is that of the value which it describes. */
export function rangeStatedIn(description: string, name = ''): StatedRange | undefined {
  const text = description
    .replace(/`|<br\s*\/?>|^\s*\*+|\{@link[^}]*\}/gm, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.,;] |[.,;]$)/g, '')
    .trim();
  if (!/\d/.test(text) || text.length > 2000 || HEDGE.test(text)) return undefined;
  const ranges = PATTERNS.flatMap(pattern => [...text.matchAll(pattern)]).map(match => rangeAt(text, name, match));
  const [first] = ranges;
  if (!first || !ranges.every(range => range?.from === first.from && range.to === first.to)) return undefined;
  // "-1 turns it off"
  const mentioned = (text.match(new RegExp(String.raw`(?<![\w.])${NUMBER}(?!\w)`, 'gi')) ?? []).map(valueOf);
  return mentioned.every(value => value >= first.from && value <= first.to) ? first : undefined;
}
