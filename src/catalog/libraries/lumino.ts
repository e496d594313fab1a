import type { CatalogEntry } from '../entry.js';
import { names } from '../tables.js';
import { superCalls } from './members.js';

// `Widget`'s own handlers, such as `onBeforeAttach`, are empty.
export const entries: readonly CatalogEntry[] = [
  ...superCalls('@lumino/widgets', {
    'Widget.dispose': 'the widget stays attached and is never disposed',
    'Widget.processMessage': 'no message reaches its handler',
    'Layout.dispose': 'the layout is never disposed',
    'Layout.processParentMessage': 'the layout never follows its parent',
  }),
  ...names('', 'CommandPalette DockPanel Menu MenuBar ScrollBar SplitPanel TabBar').flatMap(owner =>
    superCalls('@lumino/widgets', {
      [`${owner}.onBeforeAttach`]: 'the widget never adds its listeners',
      [`${owner}.onAfterDetach`]: 'the widget keeps its listeners',
    }),
  ),
];
