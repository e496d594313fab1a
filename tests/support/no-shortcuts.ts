// Reruns the tests of the rules with every shortcut answering "there may be a report", which must change no report.
import { vi } from 'vitest';

vi.mock('../../src/flow/shortcuts.js', async original => {
  return Object.fromEntries(Object.keys(await original()).map(name => [name, () => true]));
});

vi.mock('../../src/annotations/usage.js', async original => {
  const everything = { size: Infinity, has: () => true };
  const usage = { markers: true, values: true, typedefs: true };
  const usageOf = () => ({ ...usage, families: everything, requirementNames: everything });
  return { ...(await original()), usageOf };
});
