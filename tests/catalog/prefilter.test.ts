import { expect, it } from 'vitest';
import { catalogOf } from '../../src/contracts/entries/entries.js';
import { createProgram } from '../support/program.js';
import { callEach } from './proof/calls.js';
import { project } from './proof/claims.js';

it('lets through a call of each entry, however it is reached', () => {
  const programOf = text => createProgram({ 'file.ts': text }, { lib: ['esnext', 'dom'], types: ['node'] });
  expect(callEach(catalogOf(project), programOf)).toEqual({ dismissed: [], unreached: [] });
});
