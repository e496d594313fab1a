import type { Declared } from '../checks/requirements/declared.js';
import { wrongThreadOf } from '../checks/requirements/threads.js';
import { effectOf } from '../contracts/annotation.js';
import { effectText } from './messages/faults.js';
import { createRequirementRule } from './requirement-rule.js';

function spell(threads: readonly Declared<'thread'>[]): string {
  return [...new Set(threads.map(({ tag }) => `@${tag.spelling}`))].join(' or ');
}

export default createRequirementRule({
  name: 'thread',
  description: "Disallow a direct call from one thread's code into another's",
  kind: 'thread',
  message: 'Expected {{name}} to be used from {{needed}} code, but this is {{held}} code{{effect}}.',
  judge(project, demand) {
    const wrong = wrongThreadOf(project, demand);
    const tag = wrong?.needed[0]?.tag;
    return wrong && { needed: spell(wrong.needed), held: spell(wrong.held), effect: effectText(tag && effectOf(tag)) };
  },
});
