// Tells a minified file by its text, since tools name them as they like: TypeDoc's is `assets/main.js`.

/** Some minifiers wrap their lines, at about 500 characters. */
const LONG_LINE = 250;

/** Code with no space where a person would put one, as in `;return` or `=function(`. Long data has none. */
const PACKED_CODE = /[;{})=,](?:const|for|function|if|let|return|var)\b|\)=>[^ ]/g;
const ENOUGH_PACKED_CODE = 3;

/** Whether most of a text is long lines of packed code. */
export function isMinified(text: string): boolean {
  let packedLength = 0;
  for (const line of text.split('\n')) {
    const isPacked = line.length > LONG_LINE && (line.match(PACKED_CODE)?.length ?? 0) >= ENOUGH_PACKED_CODE;
    if (isPacked) packedLength += line.length;
  }
  // A source map at the end is longer than the code.
  const sourceMap = text.lastIndexOf('//# sourceMappingURL=');
  const codeLength = sourceMap > 0 ? sourceMap : text.length;
  return packedLength > codeLength / 2;
}
