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
      GridLayer: options => L.gridLayer(options),
      ImageOverlay: options => L.imageOverlay(new Image(), L.latLng(0, 0).toBounds(1), options),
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
        'GridLayerOptions.opacity': opacity => opacityOf(layers.GridLayer({ opacity }).addTo(map)),
        'ImageOverlayOptions.opacity': opacity => opacityOf(layers.ImageOverlay({ opacity }).addTo(map)),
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
  versions: {
    'maplibre-gl': () => import('maplibre-gl'),
    'mapbox-gl': async () => (await import('mapbox-gl')).default,
  },
  example: name => `
    import { LngLat, Map, Marker } from '${name}';
    const place = new LngLat(37.8, «-122.4»); «place.wrap()»; new Marker().setLngLat([37.8, «-122.4»]).setLngLat([-122.4, 37.8]);
    new Map({ container: 'a' }).flyTo({ center: [37.8, «-122.4»] });
    ${name === 'mapbox-gl' ? "new Map({ container: 'a', center: [37.8, «-122.4»] });" : ''}`,
  probes({ LngLat, Map, Marker, Popup }) {
    // With no style, a map fetches nothing.
    const mapOf = options => new Map({ container: document.createElement('div'), trackResize: false, ...options });
    const map = mapOf();
    return {
      receivers: { LngLat: [new LngLat(200, 1)] },
      args: [[new LngLat(0, 0)]],
      limits: {
        'new LngLat': lat => new LngLat(0, lat).lat,
        'new Map': lat => void mapOf({ center: [0, lat] }).remove(),
        'Map.setCenter': lat => void map.setCenter([0, lat]),
        'Marker.setLngLat': lat => void new Marker().setLngLat([0, lat]),
        'Popup.setLngLat': lat => void new Popup().setLngLat([0, lat]),
        ...forEach('Map.', 'jumpTo easeTo flyTo', name => lat => void map[name]({ center: [0, lat], duration: 0 })),
      },
      units: forEach('LngLat.', 'lng lat', name => () => [
        10,
        new LngLat(0, 0).distanceTo(Object.assign(new LngLat(0, 0), { [name]: 10 })) / EARTH_RADIUS,
      ]),
      close: () => map.remove(),
    };
  },
};

export const openlayers = {
  versions: {
    ol: () =>
      Promise.all([import('ol/Map.js'), import('ol/View.js'), import('ol/control/Control.js'), import('ol/proj.js')]),
  },
  example: () => `
    import View from 'ol/View'; import Control from 'ol/control/Control'; import { fromLonLat } from 'ol/proj';
    new View({ rotation: «45» }).setRotation(«90»); «fromLonLat([0, 0])»; class Legend extends Control { «setMap»() {} }`,
  probes([{ default: OlMap }, { default: View }, { default: Control }, projections]) {
    // A square that is turned by an angle is seen to grow by its sine and cosine.
    const turnOf = view => Math.asin(view.calculateExtent([2, 2])[2] ** 2 - 1) / 2;
    const viewOf = options => new View({ center: [0, 0], resolution: 1, constrainRotation: false, ...options });
    const turned = (view = viewOf()) => (view.setRotation(0.5), view);
    return {
      receivers: { '': [projections] },
      args: [[[1, 2]], [[1, 2, 3, 4], 'EPSG:4326', 'EPSG:3857']],
      supers: {
        'Control.setMap': [
          Control,
          (Subclass, element = document.createElement('p')) => {
            return new OlMap({ controls: [new Subclass({ element })] }).getViewport().contains(element);
          },
        ],
      },
      units: {
        'View.setRotation': () => [0.5, turnOf(turned())],
        'View.getRotation': () => [turned().getRotation(), turnOf(turned())],
        'ViewOptions.rotation': () => [0.5, turnOf(viewOf({ rotation: 0.5 }))],
      },
    };
  },
};
