import { CLAMPED, IGNORED, INDEX_SIZE_ERROR, NEVER_HELD, RANGE_ERROR } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inLib } from '../tables.js';
import { COUNT, oneOf, POSITIVE, POSITIVE_COUNT, RATIO } from '../tags.js';

/** -1 is the end of the table or row. */
const POSITION = { index: '@IntRange(from=-1)' };

export const elements: readonly CatalogEntry[] = [
  ...inLib(INDEX_SIZE_ERROR, {
    ...each('HTMLInputElement.', 'maxLength minLength', COUNT),
    ...each('HTMLTextAreaElement.', 'maxLength minLength', COUNT),
    ...each('HTMLTableElement.', 'insertRow deleteRow', POSITION),
    ...each('HTMLTableSectionElement.', 'insertRow deleteRow', POSITION),
    ...each('HTMLTableRowElement.', 'insertCell deleteCell', POSITION),
  }),
  ...inLib('the default is used', each('HTMLTextAreaElement.', 'rows cols', POSITIVE_COUNT)),
  ...inLib(IGNORED, { 'HTMLProgressElement.max': POSITIVE }),
  // A span past the limit asks for all of the table, and gets it.
  ...inLib(CLAMPED, each('', 'HTMLTableCellElement.colSpan HTMLTableColElement.span', POSITIVE_COUNT)),
  ...inLib('another span is used', { 'HTMLTableCellElement.rowSpan': COUNT }),
  ...inLib(RANGE_ERROR, { 'IntersectionObserverInit.threshold': RATIO }),
  ...inLib(NEVER_HELD, { 'Event.eventPhase': oneOf('Event', 'NONE CAPTURING_PHASE AT_TARGET BUBBLING_PHASE') }),
  ...inLib(
    { effect: NEVER_HELD, spec: 'UI Events, Interface KeyboardEvent' },
    {
      'KeyboardEvent.location': oneOf(
        'KeyboardEvent',
        'DOM_KEY_LOCATION_STANDARD DOM_KEY_LOCATION_LEFT DOM_KEY_LOCATION_RIGHT DOM_KEY_LOCATION_NUMPAD',
      ),
    },
  ),
  ...inLib(
    { effect: NEVER_HELD, spec: 'UI Events, Interface WheelEvent' },
    { 'WheelEvent.deltaMode': oneOf('WheelEvent', 'DOM_DELTA_PIXEL DOM_DELTA_LINE DOM_DELTA_PAGE') },
  ),
];
