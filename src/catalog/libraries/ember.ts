import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { superCalls } from './members.js';

const HOOK = { effect: 'the hook of its mixins and base classes never runs', isEmpty: true };
const COMPONENT_HOOKS = 'didInsertElement willDestroyElement didReceiveAttrs didUpdateAttrs didRender';

export const entries: readonly CatalogEntry[] = [
  ...superCalls(
    '@ember/object/core',
    {
      'CoreObject.init': 'the init of its mixins and base classes never runs',
    },
    { isEmptyOn: 'EmberObject' },
  ),
  ...superCalls('@ember/object/core', { 'CoreObject.destroy': 'the object is never destroyed' }),
  ...inPackage('@ember/object/core', HOOK, { 'CoreObject.willDestroy': '@CallSuper' }),
  ...inPackage('@ember/component', HOOK, each('default.', COMPONENT_HOOKS, '@CallSuper')),
];
