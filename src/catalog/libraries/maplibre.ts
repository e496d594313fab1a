import { THROWS } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { results, units } from './members.js';

const LATITUDE = '@FloatRange(-90, 90)';

// A pair has its longitude first, and is often written the other way round.
export const entries: readonly CatalogEntry[] = ['maplibre-gl', 'mapbox-gl'].flatMap(source => [
  ...inPackage(source, THROWS, { 'new LngLat': { lat: LATITUDE } }),
  ...inPackage(
    source,
    { effect: THROWS, when: {} },
    {
      ...each('', 'Map.setCenter Marker.setLngLat Popup.setLngLat', { '0.1': LATITUDE }),
      ...each('Map.', 'jumpTo easeTo flyTo', { '0.center.1': LATITUDE }),
      'new Map': { '0.center.1': LATITUDE },
    },
  ),
  ...results(source, { LngLat: 'wrap toArray distanceTo' }),
  ...units(source, each('LngLat.', 'lng lat', '@Degrees')),
]);
