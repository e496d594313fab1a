import { CLAMPED } from '../effects.js';
import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { RATIO } from '../tags.js';
import { results, units } from './members.js';

// A latitude has no range, since `CRS.Simple` takes any. `extend` changes the bounds themselves.
export const entries: readonly CatalogEntry[] = [
  ...results('leaflet', {
    Point: 'clone add subtract divideBy multiplyBy scaleBy unscaleBy round floor ceil trunc',
    LatLng: 'clone wrap toBounds distanceTo',
    'LatLngBounds Bounds': 'pad',
  }),
  ...inPackage(
    'leaflet',
    CLAMPED,
    each('', 'GridLayer.setOpacity ImageOverlay.setOpacity Marker.setOpacity', { 0: RATIO }),
  ),
  ...inPackage('leaflet', CLAMPED, each('PathOptions.', 'opacity fillOpacity', RATIO)),
  ...inPackage('leaflet', CLAMPED, each('', 'GridLayerOptions.opacity ImageOverlayOptions.opacity', RATIO)),
  ...units('leaflet', {
    'PanOptions.duration': '@Seconds',
    'new LatLng': { 0: '@Degrees', 1: '@Degrees' },
    ...each('LatLng.', 'lat lng', '@Degrees'),
  }),
];
