/* The code that evidence is taken from, and an index of its flows. */
import ts from 'typescript';
import type { Flow } from '../../../flows/flow.js';
import { forEachFlow } from '../../../flows/sites.js';
import type { Project } from '../../../project/project.js';
import { providerOf } from '../../../symbols/origins.js';
import { addTo } from '../../../syntax/lists.js';
import { perObject } from '../../../syntax/node-cache.js';
import { unwrap } from '../../../syntax/wrappers.js';
import type { Progress } from '../../progress.js';
import { declarationReadBy, openBaseOf, topOf, type Base } from './places.js';

/** The code that evidence is taken from. */
export interface Scope {
  readonly project: Project;
  readonly files: readonly ts.SourceFile[];
  /** Those of the files that may get tags. */
  readonly writable: ReadonlySet<ts.SourceFile>;
  readonly progress: Progress;
}

/** What a declaration holds, if a value tag may be proposed for it. */
export function baseToTag({ project, writable }: Scope, declaration: ts.Node): Base | undefined {
  return writable.has(declaration.getSourceFile()) ? openBaseOf(project, declaration) : undefined;
}

export interface Flows {
  /** By the top of their target's lineage. */
  readonly into: ReadonlyMap<ts.Node, readonly Flow[]>;
  /** The flows of a bare parameter. */
  readonly from: ReadonlyMap<ts.ParameterDeclaration, readonly Flow[]>;
}

export const flowsIn = perObject(({ project, files, progress }: Scope): Flows => {
  const into = new Map<ts.Node, Flow[]>();
  const from = new Map<ts.ParameterDeclaration, Flow[]>();
  for (const file of files) {
    progress.starting(file.fileName);
    forEachFlow(project, file, flow => {
      const { target, expression, use, key } = flow;
      if (use) return;
      const top = target && providerOf(project, target) === 'own' ? topOf(project, target) : undefined;
      if (top) addTo(into, top, flow);
      // With a key, it is a property of the expression that flows.
      const source =
        key === undefined && ts.isIdentifier(unwrap(expression)) ? declarationReadBy(project, expression) : undefined;
      if (source && ts.isParameter(source)) addTo(from, source, flow);
    });
  }
  return { into, from };
});
