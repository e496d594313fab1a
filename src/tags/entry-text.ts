import { scanComment } from './comment-scanner.js';
import { isValueTag } from './tag-names.js';

/** What is wrong with the tags of an entry, as far as their text shows. */
export function problemInEntryTags(text: string, isParameter: boolean): string | undefined {
  const { tags, foreign } = scanComment(text);
  const [unknown] = foreign;
  if (unknown) return `@${unknown.word} is not a tag of this plugin, or lacks its arguments`;
  if (tags.length === 0) return `expected a tag such as @IntRange(0, 9), but got '${text}'`;
  for (const { name, spelling, problem } of tags) {
    if (problem !== undefined) return `@${spelling} does not parse: ${problem}`;
    if (isParameter && !isValueTag(name)) return `@${spelling} cannot apply to a parameter`;
  }
  return undefined;
}
