// Reruns the tests of the rules as under a host that gives no types, so that reports and edits are placed by range.
// The tests' files are in memory, so the program that the parser was given stands in for the one opened from disk.
import path from 'node:path';
import { vi } from 'vitest';

const latest = vi.hoisted(() => ({ program: undefined, views: new WeakMap() }));

vi.mock('../../src/project/setup.js', () => ({
  setupProblem(program) {
    latest.program = program;
    return 'the test hides the types';
  },
}));

vi.mock('../../src/programs/own-programs.js', () => ({
  ownProgramFor() {
    const { program, views } = latest;
    // The rule tester names a file as if it were in the working directory.
    const getSourceFile = name =>
      program.getSourceFile(name) ?? program.getSourceFile(path.relative(process.cwd(), name));
    if (!views.has(program)) views.set(program, { ...program, getSourceFile });
    return { program: views.get(program), group: { name: '', isInferred: false, config: { errors: [] } } };
  },
}));
