// What every rule shares: its types, from whichever host, its settings, and the advice on a wrong set-up.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TSESLint } from '@typescript-eslint/utils';
import type { Document } from '../edits/document.js';
import { PACKAGE_FOLDER } from '../package-folder.js';
import { mayReachContract } from '../prefilter/prefilter.js';
import { projectOf } from '../project/project.js';
import type { Settings } from '../project/settings.js';
import { checkEntries } from '../settings/check-entries.js';
import { parseSettings } from '../settings/parse-settings.js';
import { typesFor, type Types } from './host.js';
import { adviseOnSetup, SETUP_MESSAGES, warnOfNodeTypings } from './setup-advice.js';

/** What a rule knows about the file it lints, beyond ESLint's context. The rules of one file share it. */
export interface TypedFile extends Types {
  readonly settings: Settings;
  document?: Document | undefined;
}

interface RuleDefinition<Options extends readonly unknown[], MessageId extends string> {
  readonly name: string;
  readonly meta: Omit<TSESLint.RuleMetaData<MessageId, unknown, Options>, 'docs'> & { docs: { description: string } };
  readonly create: (context: TSESLint.RuleContext<MessageId, Options>, file: TypedFile) => TSESLint.RuleListener;
}

export type Rule<Options extends readonly unknown[], MessageId extends string> = TSESLint.RuleModule<
  MessageId | keyof typeof SETUP_MESSAGES,
  Options,
  { requiresTypeChecking: true }
>;

/** By the host's tree, since oxlint has one `sourceCode` for all files. */
const typedFiles = new WeakMap<object, TypedFile>();

/** Or else what is wrong with the set-up. */
function typedFileOf(context: TSESLint.RuleContext<string, readonly unknown[]>): TypedFile | string {
  const { ast } = context.sourceCode;
  const settings = parseSettings(context.settings['enum-discipline'], context.cwd);
  const known = typedFiles.get(ast);
  if (known?.settings === settings) return known;
  const types = typesFor(context);
  if (typeof types === 'string') return types;
  if (settings.catalog) warnOfNodeTypings(context, types.program);
  const file = { ...types, settings, document: undefined };
  typedFiles.set(ast, file);
  return file;
}

/** A context that drops the autofixes of a file that must not be fixed. */
function guardingFixes<Context extends TSESLint.RuleContext<string, readonly unknown[]>>(
  context: Context,
  { mayFix }: TypedFile,
): Context {
  if (!mayFix) return context;
  const report: Context['report'] = found => {
    context.report(found.fix && !mayFix() ? { ...found, fix: null } : found);
  };
  return Object.create(context, { report: { value: report } }) as Context;
}

/** Adds what all rules share: the link to the rule's page, and checks of the settings and the set-up. */
export function createRule<Options extends readonly unknown[], MessageId extends string>({
  name,
  meta,
  create,
}: RuleDefinition<Options, MessageId>): Rule<Options, MessageId> {
  const url = pathToFileURL(path.join(PACKAGE_FOLDER, 'rules-docs', `${name}.md`)).href;
  return {
    meta: {
      ...meta,
      docs: { ...meta.docs, requiresTypeChecking: true, url },
      messages: { ...meta.messages, ...SETUP_MESSAGES },
    },
    create(context) {
      const file = typedFileOf(context);
      if (typeof file === 'string') return adviseOnSetup(name, context, file);
      return create(guardingFixes(context, file), file);
    },
  };
}

/** `undefined` if there is nothing to check, as in a component with no script. */
export function documentOf(sourceCode: Document['sourceCode'], typed: TypedFile): Document | undefined {
  if (typed.document) return typed.document;
  const { program, file, services, settings } = typed;
  const project = projectOf(program, settings, mayReachContract);
  checkEntries(project);
  typed.document = file && { project, file, sourceCode, services };
  return typed.document;
}

/** The listener of a rule that looks at the compiler's tree of the whole file. One call a file costs next to nothing. */
export function onDocument(
  sourceCode: Document['sourceCode'],
  file: TypedFile,
  check: (document: Document) => void,
): TSESLint.RuleListener {
  return {
    // By the end of the file, other rules have made the checker work out most of what is asked here.
    'Program:exit'() {
      const document = documentOf(sourceCode, file);
      if (document) check(document);
    },
  };
}
