import type { CatalogEntry } from '../entry.js';
import { superCalls } from './members.js';

export const entries: readonly CatalogEntry[] = superCalls('@jupyter-widgets/base', {
  'WidgetModel.initialize': 'the model has no manager and no comm',
  'WidgetModel.close': 'the comm stays open',
  'WidgetView.initialize': 'the view never follows its model',
  'WidgetView.remove': 'the view stays on the page and keeps listening',
  'DOMWidgetView.processLuminoMessage': 'the view never learns that it is displayed',
});
