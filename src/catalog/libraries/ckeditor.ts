import type { CatalogEntry } from '../entry.js';
import { superCalls } from './members.js';

export const entries: readonly CatalogEntry[] = [
  ...superCalls('@ckeditor/ckeditor5-ui', {
    'View.render': 'the view never gets its element',
    'View.destroy': 'the view keeps listening',
  }),
  ...superCalls(
    '@ckeditor/ckeditor5-core',
    {
      'Plugin.destroy': 'the plugin keeps listening',
      'Command.destroy': 'the command keeps listening',
    },
    { orCalls: 'stopListening' },
  ),
];
