import { vi } from 'vitest';
import * as prefilter from '../../src/prefilter/prefilter.js';
import { NO_PREFILTER } from '../../src/project/project.js';

/** Runs some linting in which the rules' project has no prefilter. */
export function withoutPrefilter(run) {
  const swap = vi.spyOn(prefilter, 'mayReachContract', 'get').mockReturnValue(NO_PREFILTER);
  try {
    return run();
  } finally {
    swap.mockRestore();
  }
}
