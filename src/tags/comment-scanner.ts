import { isValueTag, spellingOf } from './tag-names.js';
import { parseTag, type ParsedTag } from './tag-parser.js';
import { matchAt, NAME_CHARACTER } from './tokenizer.js';

/** What a tag is about. `pos` is the `@` of the JSDoc tag that declares it. */
export type Subject =
  | { readonly kind: 'host' | 'file' }
  | { readonly kind: 'returns' | 'typedef'; readonly pos: number }
  | { readonly kind: 'param' | 'property'; readonly pos: number; readonly name: string; readonly index: number };

export interface Tag extends ParsedTag {
  readonly subject: Subject;
  /** True inside a `@typedef` or `@callback`, whose tags say nothing about the code after the comment. */
  readonly standalone: boolean;
}

export interface ForeignTag {
  readonly word: string;
  readonly pos: number;
}

export interface ScannedComment {
  readonly tags: readonly Tag[];
  readonly foreign: readonly ForeignTag[];
}

const HOST: Subject = { kind: 'host' };

/** A code fence, inline code, or a tag that follows white space, a star or a parenthesis. Android has one with a dot. */
const LANDMARK = /(`{3,}|~{3,})|(`{1,2})|(?<![^\s*()])@([A-Za-z][A-Za-z\d]*)(?![\w/-]|(?<!RequiresPermission)\.\w)/g;

/** Finds the tags in the inside of a doc comment. Their positions count from `offset`. */
export function scanComment(text: string, offset = 0): ScannedComment {
  const tags: Tag[] = [];
  const foreign: ForeignTag[] = [];
  let block = HOST;
  let line: Subject | undefined;
  let parameterCount = 0;

  for (let from = 0, match; (match = matchAt(LANDMARK, text, from));) {
    const [whole, fence, tick, word] = match;
    from = match.index + whole.length;
    if (word === undefined) {
      from = endOfCode(text, from, fence ?? tick ?? '');
      continue;
    }
    if (startsLine(text, match.index)) line = undefined;
    // Parentheses hide a tag from TypeScript, which ends a list of `@property` lines at a tag that it does not know.
    if (text[match.index - 1] === '(' && !line) continue;
    const pos = match.index + offset;
    const spelling = spellingOf(word);
    const tag = spelling === undefined ? undefined : parseTag(text, match.index, spelling);
    if (tag) {
      const subject = (isValueTag(tag.name) || line?.kind === 'property' ? line : undefined) ?? block;
      tags.push({ ...tag, pos, end: tag.end + offset, subject, standalone: block.kind === 'typedef' });
      from = tag.end;
    } else if (/^(param|arg|argument|prop|property)$/.test(word)) {
      const name = declaredName(text, from);
      line = { kind: word.startsWith('pro') ? 'property' : 'param', pos, name, index: parameterCount };
      if (!name.includes('.')) parameterCount++;
    } else if (/^returns?$/.test(word)) {
      line = { kind: 'returns', pos };
    } else if (/^(typedef|callback)$/.test(word)) {
      [block, line] = [{ kind: 'typedef', pos }, undefined];
    } else {
      foreign.push({ word, pos });
    }
  }
  return { tags: withWholeCommentSubject(tags, foreign, block), foreign };
}

/** `@file` makes the whole comment the file's, and a `@typedef` also owns the tags written above it. */
function withWholeCommentSubject(tags: Tag[], foreign: readonly ForeignTag[], lastBlock: Subject): Tag[] {
  const isFileComment = foreign.some(({ word }) => /^(file|fileoverview|overview|packageDocumentation)$/i.test(word));
  const subject: Subject = isFileComment ? { kind: 'file' } : lastBlock;
  if (subject === HOST) return tags;
  return tags.map(tag => (tag.subject === HOST ? { ...tag, subject, standalone: true } : tag));
}

/** An unclosed fence runs to the end of the comment. A backtick with no partner on its line is just a character. */
function endOfCode(text: string, from: number, delimiter: string): number {
  const isFence = delimiter.length > 2;
  const closing = text.indexOf(delimiter, from);
  if (closing < 0) return isFence ? text.length : from;
  return isFence || !text.slice(from, closing).includes('\n') ? closing + delimiter.length : from;
}

function startsLine(text: string, position: number): boolean {
  let before = position - 1;
  while (before >= 0 && ' \t*'.includes(text.charAt(before))) before--;
  return before < 0 || '\r\n'.includes(text.charAt(before));
}

const DECLARED_NAME = new RegExp(String.raw`[\s*]*\[?(?:\.{3})?((?:${NAME_CHARACTER}|\.)*)`, 'y');

/** The name in `@param {Type} [name=default]`. */
function declaredName(text: string, from: number): string {
  const rest = text.slice(from, from + 2000).trimStart();
  let typeEnd = 0;
  if (rest.startsWith('{')) {
    for (let open = 0; typeEnd < rest.length && (typeEnd === 0 || open > 0); typeEnd++) {
      if (rest[typeEnd] === '{') open++;
      if (rest[typeEnd] === '}') open--;
    }
  }
  return matchAt(DECLARED_NAME, rest, typeEnd)?.[1] ?? '';
}
