// Reruns the tests of the rules with no prefilter, and as if the program had every annotation. No report may change.
import { vi } from 'vitest';

vi.mock('../../src/prefilter/prefilter.js', () => ({ mayReachContract: () => true }));

vi.mock('../../src/contracts/inventory.js', () => ({
  inventoryOf: () => ({ markers: true, inTypes: true, values: true, typedefs: true, families: { has: () => true } }),
}));
