import { forEach, singly } from '../support/prove.js';

const EARTH_RADIUS = 6_371_000;

export const leaflet = {
  versions: { leaflet: () => import('leaflet') },
  example: () => `
    import * as L from 'leaflet';
    const bounds = L.latLngBounds([0, 0], [1, 1]); «bounds.pad(0.1)»; bounds.extend([2, 2]); «L.point(1, 1).add([1, 1])»;
    L.circle([500, 500], { radius: 1, fillOpacity: «50» }); L.tileLayer('').setOpacity(«50»);`,
  probes({ default: L }) {
    // The map has no tile layer with an address, so it fetches nothing.
    const box = document.body.appendChild(document.createElement('div'));
    box.style.cssText = 'width: 100px; height: 100px';
    const map = L.map(box).setView([0, 0], 1);
    const shown = (element, property) => Number(getComputedStyle(element)[property]);
    const layers = {
      GridLayer: () => L.gridLayer(),
      ImageOverlay: () =>
        L.imageOverlay(new Image(), [
          [0, 0],
          [1, 1],
        ]),
      Marker: () => L.marker([0, 0], { icon: L.divIcon() }),
    };
    const opacityOf = layer => shown(layer.getElement?.() ?? layer.getContainer(), 'opacity');
    const angleTo = place => L.latLng(0, 0).distanceTo(place) / EARTH_RADIUS;
    return {
      receivers: {
        Point: [L.point(1.5, 2.5)],
        LatLng: [L.latLng(1, 200)],
        LatLngBounds: [L.latLngBounds([0, 0], [1, 1])],
        Bounds: [L.bounds([0, 0], [1, 1])],
      },
      args: singly(2, L.point(2, 2), [2, 2]),
      limits: {
        ...Object.fromEntries(
          Object.entries(layers).map(([name, create]) => [
            `${name}.setOpacity`,
            value => opacityOf(create().setOpacity(value).addTo(map)),
          ]),
        ),
        ...forEach(
          'PathOptions.',
          'opacity fillOpacity',
          name => value =>
            shown(
              L.circle([0, 0], { radius: 1, [name]: value })
                .addTo(map)
                .getElement(),
              name.replace(/^o/, 'strokeO'),
            ),
        ),
      },
      units: {
        'new LatLng': key => [10, angleTo(new L.LatLng(...[0, 0].with(key, 10)))],
        ...forEach('LatLng.', 'lat lng', name => () => [10, angleTo(Object.assign(L.latLng(0, 0), { [name]: 10 }))]),
        // The animation is asked how far it has come after 2,500 milliseconds.
        'PanOptions.duration'() {
          const animation = map.panBy([10, 0], { duration: 5, easeLinearity: 1 })._panAnim;
          let progress;
          Object.assign(animation, { _startTime: Date.now() - 2500, _runFrame: share => (progress = share) })._step();
          return [5, 2500 / progress];
        },
      },
      close: () => map.remove(),
    };
  },
};

export const maplibre = {
  versions: { 'maplibre-gl': () => import('maplibre-gl') },
  example: () => `import { LngLat } from 'maplibre-gl'; const place = new LngLat(37.8, «-122.4»); «place.wrap()»;`,
  probes: ({ LngLat }) => ({
    receivers: { LngLat: [new LngLat(200, 1)] },
    args: [[new LngLat(0, 0)]],
    limits: { 'new LngLat': lat => new LngLat(0, lat).lat },
    units: forEach('LngLat.', 'lng lat', name => () => [
      10,
      new LngLat(0, 0).distanceTo(Object.assign(new LngLat(0, 0), { [name]: 10 })) / EARTH_RADIUS,
    ]),
  }),
};
