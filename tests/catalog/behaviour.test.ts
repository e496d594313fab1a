import { vi } from 'vitest';
import { probes } from './probes/index.js';
import { outcomesOf } from './proof/probe.js';
import { proveClaims } from './proof/suite.js';

// Node warns about some of the bad values, such as a delay that overflows.
vi.spyOn(process, 'emitWarning').mockReturnValue();

proveClaims(probes, {
  outcomes: (table, id, values, place) => outcomesOf(probes[table][id], values, place),
  run: (table, id) => probes[table][id](),
  others: () => undefined,
});
