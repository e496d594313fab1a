import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';

export type FileContext = Pick<TSESLint.RuleContext<string, []>, 'sourceCode' | 'filename'>;

/** TypeScript's tree of the file. Svelte's parser makes a `Program` node of its own, which maps to nothing. */
export function lintedFile(
  { sourceCode, filename }: FileContext,
  services: ParserServicesWithTypeInformation,
): ts.SourceFile | undefined {
  const nodes = services.esTreeNodeToTSNodeMap;
  return nodes.has(sourceCode.ast) ? nodes.get(sourceCode.ast) : services.program.getSourceFile(filename);
}
