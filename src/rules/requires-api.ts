import { missingLevelOf } from '../checks/requirements/api-levels.js';
import { createRequirementRule } from './requirement-rule.js';

export default createRequirementRule({
  name: 'requires-api',
  description: 'Require a guard around a use of what needs a higher API level than `minApi`',
  kind: 'api',
  message: 'Expected API level {{needed}} for {{name}}, but only {{assured}} is certain here.',
  judge(project, use) {
    const missing = missingLevelOf(project, use);
    return missing && { ...missing };
  },
});
