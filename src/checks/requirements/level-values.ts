import ts from 'typescript';
import { inheritedAnnotations } from '../../contracts/annotation.js';
import { perProject } from '../../project/cache.js';
import type { Project } from '../../project/project.js';
import { declarationOf, symbolOf } from '../../symbols/names.js';
import { keyOfBinding } from '../../syntax/names.js';
import { unwrap } from '../../syntax/wrappers.js';
import { definitionOf } from '../../values/storage/sources.js';

/* Whether an expression gives the host's API level. */

const holdsLevel: (project: Project, declaration: ts.Declaration) => boolean = perProject(
  (project, declaration: ts.Declaration) => {
    if (inheritedAnnotations(project, declaration, ({ name }) => name === 'ApiLevel').length > 0) return true;
    const key = ts.isBindingElement(declaration) ? keyOfBinding(declaration) : undefined;
    const property = key && declarationOf(project.checker.getTypeAtLocation(declaration.parent).getProperty(key));
    if (property) return holdsLevel(project, property);
    const definition = definitionOf(project, declaration);
    return definition !== undefined && isLevel(project, definition);
  },
  false,
);

/** Whether an expression gives the host's level: it reads or calls what is tagged `@ApiLevel`, or a copy of that. */
export function isLevel(project: Project, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const declaration = declarationOf(symbolOf(project, ts.isCallExpression(node) ? node.expression : node));
  return declaration !== undefined && holdsLevel(project, declaration);
}
