/*
 * Runs the rules on a file without ESLint, to learn whether ESLint is needed at all.
 *
 * The rules work on the compiler's tree, and turn to ESLint's only to place a report or an edit. Building that tree
 * would be two fifths of a run, and most files have nothing to report. So each rule first gets a stand-in for ESLint,
 * which gives up as soon as the rule reports or asks for anything that only ESLint has. A new rule needs no entry here.
 */
import type { Linter, Rule } from 'eslint';
import type ts from 'typescript';
import plugin from '../../index.js';

class NeedsESLint extends Error {}

/** A comment such as `eslint enum-discipline/nullness: error` turns a rule on or changes its options. */
const INLINE_CONFIG = /\/\*\s*eslint\s[^]*?enum-discipline\//;

interface ConfiguredRule {
  readonly id: string;
  readonly rule: Rule.RuleModule;
  readonly options: readonly unknown[];
}

/** An object with these properties, which gives up when it is asked for any other. */
function standIn(known: Record<string, unknown>): object {
  return new Proxy(known, {
    get(_, key) {
      if (typeof key === 'string' && Object.hasOwn(known, key)) return known[key];
      throw new NeedsESLint();
    },
  });
}

/** ESLint lays the given options over the rule's defaults. */
function withDefaults(given: unknown, defaults: unknown): unknown {
  if (given === undefined) return defaults;
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isRecord(given) || !isRecord(defaults)) return given;
  const keys = Object.keys({ ...defaults, ...given });
  return Object.fromEntries(keys.map(key => [key, withDefaults(given[key], defaults[key])]));
}

function rulesOf(config: Linter.Config): ConfiguredRule[] {
  return Object.entries(plugin.rules).flatMap(([name, definition]) => {
    const id = `${plugin.meta.namespace}/${name}`;
    const entry: unknown[] = [config.rules?.[id]].flat();
    const [severity = 'off', ...given] = entry;
    if (severity === 'off') return [];
    const rule = definition as Rule.RuleModule;
    const defaults: readonly unknown[] = rule.meta?.defaultOptions ?? [];
    const length = Math.max(given.length, defaults.length);
    const options = Array.from({ length }, (_, index) => withDefaults(given[index], defaults[index]));
    return [{ id, rule, options }];
  });
}

function runRules(rules: readonly ConfiguredRule[], cwd: string, program: ts.Program, file: ts.SourceFile): void {
  const ast = standIn({});
  const parserServices = standIn({
    program,
    esTreeNodeToTSNodeMap: new Map([[ast, file]]),
    tsNodeToESTreeNodeMap: standIn({}),
  });
  // Only other plugins' rules ask whether a variable is used.
  const sourceCode = standIn({ ast, text: file.text, parserServices, markVariableAsUsed: () => true });
  for (const { id, rule, options } of rules) {
    const context = standIn({ id, options, cwd, filename: file.fileName, settings: {}, sourceCode });
    const { 'Program:exit': onEnd, ...others } = rule.create(context as Rule.RuleContext);
    if (Object.keys(others).length > 0) throw new NeedsESLint();
    (onEnd as ((node: object) => void) | undefined)?.(ast);
  }
}

/** Makes a test that is true of a file only if no rule of the config would report anything in it. */
export function cleanFileTest(config: Linter.Config, cwd: string): (program: ts.Program, name: string) => boolean {
  const rules = rulesOf(config);
  return (program, name) => {
    const file = program.getSourceFile(name);
    if (!file || INLINE_CONFIG.test(file.text) || program.getSyntacticDiagnostics(file).length > 0) return false;
    try {
      runRules(rules, cwd, program, file);
      return true;
    } catch (error) {
      if (error instanceof NeedsESLint) return false;
      throw error;
    }
  };
}
