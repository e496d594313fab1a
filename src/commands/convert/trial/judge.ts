// Finds the type errors and the reports of `recommended` that an edited file has, and that it did not have before.
import ts from 'typescript';
import { remember } from '../../../programs/remember.js';
import { createLinter, type FileLinter } from '../../check/linter.js';
import { originalPosition, type Draft } from '../../rewrite/draft.js';

/** A type error or a report. Its range is in the file as it was before any edit. */
export interface Problem extends ts.ReadonlyTextRange {
  readonly source: 'compiler' | 'rule';
  /** The number of the error, or the name of the rule. */
  readonly code: string;
  readonly message: string;
}

/** A checker adds "Did you mean" to its first few unknown names only, so their codes depend on the order of the files. */
const WITHOUT_SUGGESTION = new Map([
  [2552, 2304],
  [2833, 2503],
]);

function errorsIn(program: ts.Program, file: ts.SourceFile): Problem[] {
  const options: Readonly<Record<string, unknown>> = program.getCompilerOptions();
  const diagnostics = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(options.isolatedDeclarations ? program.getDeclarationDiagnostics(file) : []),
  ];
  return diagnostics.map(({ code, start = 0, length = 0, messageText }) => ({
    source: 'compiler',
    code: `TS${WITHOUT_SUGGESTION.get(code) ?? code}`,
    pos: start,
    end: start + length,
    message: ts
      .flattenDiagnosticMessageText(messageText, ' ')
      .replace(/ +/g, ' ')
      .replace(/import\(".*?"\)\./g, ''),
  }));
}

/** The problems of `after` for which `before` has none of the same code on the same line. */
function added(file: ts.SourceFile, before: readonly Problem[], after: readonly Problem[]): Problem[] {
  const lineOf = ({ pos }: Problem): number => file.getLineAndCharacterOfPosition(pos).line;
  const unmatched = new Set(before);
  const match = (problem: Problem, isNear: (old: Problem) => boolean): boolean => {
    const twin = [...unmatched].find(old => old.code === problem.code && isNear(old));
    return twin !== undefined && unmatched.delete(twin);
  };
  const moved = after.filter(problem => !match(problem, old => old.pos === problem.pos));
  return moved.filter(problem => !match(problem, old => lineOf(old) === lineOf(problem)));
}

/** One file of one program. */
interface Version {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
}

export interface Change {
  readonly before: Version;
  readonly after: Version;
  /** A file with no edits may still get problems from the edits of others. */
  readonly draft: Draft | undefined;
}

function mappedBack(problems: readonly Problem[], draft: Draft | undefined): readonly Problem[] {
  if (!draft) return problems;
  return problems.map(found => ({
    ...found,
    pos: originalPosition(draft, found.pos),
    end: originalPosition(draft, found.end),
  }));
}

export class Judge {
  private readonly linter: FileLinter;
  private readonly oldErrors = new Map<string, Problem[]>();
  private readonly oldReports = new Map<string, Promise<Problem[]>>();

  /** `root` is a folder that holds all the files. */
  constructor(root: string) {
    this.linter = createLinter({ cwd: root, strict: false, fix: false });
  }

  /** The old version is checked only if the new one has an error. */
  newErrors({ before, after, draft }: Change): Problem[] {
    const errors = errorsIn(after.program, after.file);
    if (errors.length === 0) return [];
    const old = remember(this.oldErrors, before.file.fileName, () => errorsIn(before.program, before.file));
    return added(before.file, old, mappedBack(errors, draft));
  }

  async newReports({ before, after, draft }: Change): Promise<Problem[]> {
    const reports = await this.reportsIn(after);
    if (reports.length === 0) return [];
    const old = await remember(this.oldReports, before.file.fileName, () => this.reportsIn(before));
    return added(before.file, old, mappedBack(reports, draft));
  }

  private async reportsIn({ program, file }: Version): Promise<Problem[]> {
    const ignore = (): void => undefined;
    const fixed = { current: () => program, edit: ignore, editOnly: ignore, reload: ignore };
    const results = await this.linter.lint({
      file: file.fileName,
      text: file.text,
      program: fixed,
      mayFix: () => false,
    });
    const starts = file.getLineStarts();
    const positionOf = (line: number, column: number): number => (starts[line - 1] ?? 0) + column - 1;
    return results
      .flatMap(({ messages }) => messages)
      .map(({ ruleId, message, line, column, endLine = line, endColumn = column }) => ({
        source: 'rule',
        code: ruleId ?? 'syntax',
        pos: positionOf(line, column),
        end: positionOf(endLine, endColumn),
        message: message.replace(/ There is no autofix.*/, ''),
      }));
  }
}
