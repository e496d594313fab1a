import { brokenRestrictionOf } from '../checks/requirements/restrictions.js';
import { createRequirementRule } from './requirement-rule.js';

const AUDIENCES = {
  LIBRARY: 'its own package',
  TESTS: 'a test or its own file',
  SUBCLASSES: 'its class or a subclass',
};

export default createRequirementRule({
  name: 'restrict-to',
  description: 'Disallow the use of a `@RestrictTo` or `@VisibleForTesting` declaration outside its audience',
  kind: 'restriction',
  message: 'Expected {{name}} to be used only in {{audience}}, as its @{{tag}} says, but it is used here.',
  judge(project, demand) {
    const broken = brokenRestrictionOf(project, demand);
    return (
      broken && {
        tag: broken.tag.spelling,
        audience: broken.audiences.map(audience => AUDIENCES[audience]).join(', or '),
      }
    );
  },
});
