import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const GENERATED_NAME =
  /(?:^|\/)(?:_*generated_*|third[-_]?party|vendor|node_modules)\/|[._-](?:generated|gen|pb|min)\.\w+$/i;
const GENERATED_HEADER =
  /@generated|auto-?generated|\b(?:is|was|automatically|code|file) generated|^\W*generated (?:by|from|with)|do not (?:edit|modify)/im;
/** Further down, a comment that speaks of generating is as a rule about what the code does. */
const GENERATED_PART =
  /^[ \t]*(?:\/\/# sourceMappingURL=|(?:\/\/|\/?\*).*(?:@generated\b|auto-?generated (?:file|section)|\b(?:this|following) (?:file|section|code) (?:is|was|has been) (?:auto(?:matically)?[- ]?)?generated))/im;

/** Whether a tool or another project wrote a file, so that a tag in it would be lost. `root` is where the search began. */
export function isSomeoneElses(file: ts.SourceFile, root: string): boolean {
  const header = ts.getLeadingCommentRanges(file.text, 0) ?? [];
  return (
    file.isDeclarationFile ||
    GENERATED_NAME.test(path.relative(root, file.fileName).replaceAll(path.sep, '/')) ||
    header.some(({ pos, end }) => GENERATED_HEADER.test(file.text.slice(pos, end))) ||
    GENERATED_PART.test(file.text)
  );
}

/** What the compiler dropped from the start of a file, or `undefined` if its text would not give the same bytes again. */
export function byteOrderMarkOf(file: string): string | undefined {
  const bytes = fs.readFileSync(file);
  if (!isUtf8(bytes)) return undefined;
  return bytes.toString('utf8', 0, 3) === '\uFEFF' ? '\uFEFF' : '';
}
