import { it } from 'vitest';
import { checker } from '../support/value-rules.js';

const RETRY = 'declare function retry(policy: { tries: IntRange<1, 10> }): void;';
const check = checker(RETRY);

it('follows a part of a constant object to where it is passed', () =>
  void check(`
    const POLICIES = { quick: { tries: 2 }, patient: { tries: 50 }, by: { night: { tries: 0 } } } as const;
    retry(POLICIES.quick); retry(«POLICIES.patient»); retry(«POLICIES['patient']»); retry(«POLICIES.by.night»);
    retry({ ...«POLICIES.patient» }); retry({ ...POLICIES.patient, tries: 3 }); retry(POLICIES.patient as never);
    const LIST = [{ tries: 2 }, { tries: 50 }] as const; retry(LIST[0]); retry(«LIST[1]»);
  `));

it('is silent where the part may have changed', () =>
  void check(`
    const kept = { patient: { tries: 50 } }; retry(«kept.patient»);
    declare function tune(policy: object): void;
    const tuned = { patient: { tries: 50 } }; tune(tuned.patient); retry(tuned.patient);
    const swapped = { patient: { tries: 50 } }; swapped.patient = { tries: 5 }; retry(swapped.patient);
  `));

it('follows a part of an imported constant', () =>
  void check({
    'policies.ts': 'export const POLICIES = { quick: { tries: 2 }, patient: { tries: 50 } } as const;',
    'main.ts': `import { POLICIES } from './policies'; ${RETRY} retry(POLICIES.quick); retry(«POLICIES.patient»);`,
  }));
