import ts from 'typescript';
import { constantOf } from '../../constants/constant.js';
import type { Project } from '../../project/project.js';
import { isAmbient } from '../../syntax/declarations.js';
import { nodesOf } from '../../syntax/file-nodes.js';
import { excerpt } from '../../syntax/names.js';
import { isOnlyTested } from '../../syntax/truth-tests.js';
import type { FlagFault } from './fault.js';

/* Finds a constant such as `socket.OPEN` that is tested as if it were the socket's state. */

const STATE = /\b(?:OPEN|CLOSED|CLOSING|CONNECTING|DONE)\b/;

/** `if (socket.OPEN)`, which reads like the socket's state and is a constant. On the class, it may test for support. */
export function testedStatesIn(project: Project, file: ts.SourceFile): FlagFault[] {
  const accesses = STATE.test(file.text) ? nodesOf(file, ts.SyntaxKind.PropertyAccessExpression) : [];
  return accesses.flatMap((node): FlagFault[] => {
    const isTested = STATE.test(node.name.text) && !node.questionDotToken && isOnlyTested(node);
    const constant = isTested ? constantOf(project, node) : undefined;
    if (typeof constant?.value !== 'number' || !isAmbient(constant.declaration)) return [];
    const data = { member: excerpt(node), value: String(constant.value) };
    const hasState = project.checker.getTypeAtLocation(node.expression).getProperty('readyState') !== undefined;
    return hasState ? [{ kind: 'testedState', node, data }] : [];
  });
}
