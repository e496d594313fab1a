import type { RequirementKind } from '../checks/requirements/declared.js';
import { unmetUsesIn, type UseOf } from '../checks/requirements/unmet.js';
import { nodeFor } from '../edits/document.js';
import type { Project } from '../project/project.js';
import type { Settings } from '../project/settings.js';
import { excerpt } from '../syntax/names.js';
import { createRule, onDocument, type Rule } from './create-rule.js';

interface RequirementRule<Kind extends RequirementKind> {
  readonly name: string;
  readonly description: string;
  readonly kind: Kind;
  /** `{{name}}` is what was used. */
  readonly message: string;
  /** Runs for each file, and throws if what the rule needs of the settings is wrong. */
  readonly checkSettings?: (settings: Settings) => unknown;
  /** The message's other data, if the use lacks something. */
  readonly judge: (project: Project, use: UseOf<Kind>) => Readonly<Record<string, string | number>> | undefined;
}

/** A rule that compares what a use needs with what the code around it holds. */
export function createRequirementRule<Kind extends RequirementKind>({
  name,
  description,
  kind,
  message,
  checkSettings,
  judge,
}: RequirementRule<Kind>): Rule<[], 'unmet'> {
  return createRule<[], 'unmet'>({
    name,
    meta: { type: 'problem', docs: { description }, schema: [], messages: { unmet: message } },
    create: (context, file) =>
      onDocument(context.sourceCode, file, document => {
        const { project } = document;
        checkSettings?.(project.settings);
        for (const { use, fault } of unmetUsesIn(project, document.file, kind, judge)) {
          const data = { name: excerpt(use.name), ...fault };
          context.report({ node: nodeFor(document, use.name), messageId: 'unmet', data });
        }
      }),
  });
}
