import type { Bounds } from '../../../contracts/model.js';

const NUMBER = String.raw`[-+]?(?:0x[\da-f]+|\d+(?:\.\d+)?|\.\d+)`;
const [FROM, TO] = ['from', 'to'].map(name => `(?<${name}>${NUMBER})`) as [string, string];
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

function rangeAt(
  text: string,
  { 0: words, index, groups = {} }: RegExpExecArray,
): (StatedRange & { index: number }) | undefined {
  const [from, to] = [valueOf(groups.from), valueOf(groups.to)];
  const [fromInclusive, toInclusive] = [groups.open !== '(', groups.close !== ')'];
  const start = text.slice(0, index).search(/[^.!?]*(?:[.!?]\S[^.!?]*)*$/);
  const sentence =
    text.slice(start, index) + (/^.*?(?:[.!?](?:\s|$)|$)/.exec(text.slice(index + words.length))?.[0] ?? '');
  // `(0, 1)` is more often a point, and `[1, 2]` may be a list.
  const isNamed = /\b(?:range|interval)/i.test(sentence);
  const isDoubtful = !isNamed && !fromInclusive && !toInclusive;
  const isPlain =
    from < to && !isDoubtful && !DETOUR.test(sentence) && !LONGER_BOUND.test(text.slice(index + words.length));
  const isInteger = /\b(?:integer|int|whole number)\b/i.test(text) && [from, to].every(Number.isInteger);
  return isPlain
    ? {
        from,
        to,
        fromInclusive,
        toInclusive,
        isInteger,
        words: words.replace(/^[,(:]\s*(?=from|\d)(?!.*[\])]$)/, ''),
        index,
      }
    : undefined;
}

/** The one range that a description states for certain. */
export function rangeStatedIn(description: string): StatedRange | undefined {
  const text = description
    .replace(/`|<br\s*\/?>|^\s*\*+|\{@link[^}]*\}/gm, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.,;] |[.,;]$)/g, '')
    .trim();
  if (!/\d/.test(text) || text.length > 2000 || HEDGE.test(text)) return undefined;
  const ranges = PATTERNS.flatMap(pattern => [...text.matchAll(pattern)]).map(match => rangeAt(text, match));
  const [first] = ranges;
  if (!first || !ranges.every(range => range?.from === first.from && range.to === first.to)) return undefined;
  // "-1 turns it off"
  const mentioned = (text.match(new RegExp(String.raw`(?<![\w.])${NUMBER}(?!\w)`, 'gi')) ?? []).map(valueOf);
  return mentioned.every(value => value >= first.from && value <= first.to) ? first : undefined;
}
