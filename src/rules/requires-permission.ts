import { missingPermissionOf } from '../checks/requirements/permissions.js';
import { literalText } from '../constants/primitive.js';
import { grantedPermissions } from '../settings/manifest.js';
import { createRequirementRule } from './requirement-rule.js';

export default createRequirementRule({
  name: 'requires-permission',
  description: 'Require the permissions that a `@RequiresPermission` declaration asks for',
  kind: 'permission',
  message: 'Expected the permission {{missing}} for {{name}}, but it is neither granted nor required of the caller.',
  // A broken manifest is an error even in a file that needs no permission.
  checkSettings: grantedPermissions,
  judge(project, use) {
    const missing = missingPermissionOf(project, use);
    return missing && { missing: missing.names.map(literalText).join(missing.needs === 'any' ? ' or ' : ' and ') };
  },
});
