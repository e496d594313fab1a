import path from 'node:path';
import ts from 'typescript';
import { projectOf } from '../../src/project/project.js';
import { defaultSettings } from '../../src/project/settings.js';
import { walk } from '../../src/syntax/walk.js';
import { createProgram, VIRTUAL } from './program.js';

/** A project of one file, and the argument of each `probe(…)` in it, for tests of the layers below the rules. */
export function analyse(text) {
  const program = createProgram({ 'main.ts': text }, { lib: ['es2020'] });
  const probes = [];
  const file = program.getSourceFile(path.join(VIRTUAL, 'main.ts'));
  walk(file, node => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'probe') probes.push(node.arguments[0]);
  });
  return { project: projectOf(program, defaultSettings(VIRTUAL)), file, probes };
}
