// The part of the proof for a file that is not plain TypeScript or JavaScript. A framework's compiler may move the parts
// of such a file apart, so a fix is made only in those that are known to keep their scope.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isComponent } from '../../symbols/erased-imports.js';
import { importOf } from '../../syntax/statements.js';
import { nodeFor, type Document } from '../document.js';
import type { Change } from './change.js';
import type { ProofObstacle } from './obstacles.js';

/** A `<script>` element, Svelte's markup outside or inside a `{#snippet}`, or a part of a format that is not known. */
type Part = object | 'markup' | 'snippet' | 'unknown';

/** What Vue's parser adds to the services. The fragment's children are the blocks of the file. */
interface VueServices {
  readonly getDocumentFragment?: () => { readonly children: readonly { readonly range: TSESTree.Range }[] } | null;
}

function partOf(document: Document, at: ts.Node): Part {
  const { file, sourceCode } = document;
  const node = nodeFor(document, at);
  if (file.fileName.endsWith('.vue')) {
    const blocks = (sourceCode.parserServices as VueServices | undefined)?.getDocumentFragment?.()?.children;
    return blocks?.find(({ range }) => range[0] <= node.range[0] && node.range[1] <= range[1]) ?? 'unknown';
  }
  if (!file.fileName.endsWith('.svelte')) return 'unknown';
  const ancestors: readonly { readonly type: string }[] = sourceCode.getAncestors(node);
  if (ancestors.some(({ type }) => type === 'SvelteSnippetBlock')) return 'snippet';
  const script = ancestors.find(({ type }) => type === 'SvelteScriptElement');
  return script ?? (ancestors.some(({ type }) => type.startsWith('Svelte')) ? 'markup' : 'unknown');
}

/** Why the changed part of a component may not see the name that the change gives it. */
export function obstacleInComponent(
  document: Document,
  { at, binding, cache }: Pick<Change, 'at' | 'binding' | 'cache'>,
): ProofObstacle | undefined {
  if (!isComponent(document.file)) return undefined;
  const part = partOf(document, at);
  if (part === 'unknown') return 'component';
  // Imports and globals belong to the module, which every part is compiled into.
  if (!cache && (binding.getSourceFile() !== document.file || importOf(binding))) return undefined;
  const home = partOf(document, cache?.ready ?? binding);
  if (typeof home !== 'object') return 'otherPart';
  // A snippet that uses a name of the component's script can no longer be exported.
  return part === home || part === 'markup' ? undefined : 'otherPart';
}
