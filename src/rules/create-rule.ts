import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Document } from '../edits/document.js';
import { PACKAGE_FOLDER } from '../package-folder.js';
import { mayReachContract } from '../prefilter/prefilter.js';
import { projectOf } from '../project/project.js';
import type { Settings } from '../project/settings.js';
import { checkEntries } from '../settings/check-entries.js';
import { parseSettings } from '../settings/parse-settings.js';
import { setupProblem } from '../project/setup.js';
import { adviseOnSetup, SETUP_MESSAGES, warnOfNodeTypings } from './setup-advice.js';

/** What a rule knows about the file it lints, beyond ESLint's context. The rules of one file share it. */
export interface TypedFile {
  readonly services: ParserServicesWithTypeInformation;
  readonly settings: Settings;
  readonly filename: string;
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

const typedFiles = new WeakMap<object, TypedFile>();

/** Or else what is wrong with the set-up. */
function typedFileOf(context: TSESLint.RuleContext<string, readonly unknown[]>): TypedFile | string {
  const { sourceCode } = context;
  const settings = parseSettings(context.settings['enum-discipline'], context.cwd);
  const known = typedFiles.get(sourceCode);
  if (known?.settings === settings) return known;
  const problem = setupProblem(sourceCode.parserServices?.program);
  if (problem !== undefined) return problem;
  const services = sourceCode.parserServices as ParserServicesWithTypeInformation;
  if (settings.catalog) warnOfNodeTypings(context, services.program);
  const file = { services, settings, filename: context.filename, document: undefined };
  typedFiles.set(sourceCode, file);
  return file;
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
      return typeof file === 'string' ? adviseOnSetup(name, context, file) : create(context, file);
    },
  };
}

/** The compiler's tree of the file. Svelte's parser makes a root of its own, which maps to nothing. */
function lintedFile({ ast }: Document['sourceCode'], { services, filename }: TypedFile): ts.SourceFile | undefined {
  const nodes = services.esTreeNodeToTSNodeMap;
  return nodes.has(ast) ? nodes.get(ast) : services.program.getSourceFile(filename);
}

/** `undefined` for a component with no script. */
export function documentOf(sourceCode: Document['sourceCode'], typed: TypedFile): Document | undefined {
  if (typed.document) return typed.document;
  const { services, settings } = typed;
  const project = projectOf(services.program, settings, mayReachContract);
  checkEntries(project);
  const file = lintedFile(sourceCode, typed);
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
