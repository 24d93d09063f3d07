// The map: the two ends while planning, and routes with their stops after.
import { addBackground } from './background.js';
import { byId, el } from './dom.js';
import { legPaths } from './geometry.js';
import { t } from './language.js';
import { badge } from './themes.js';

const [TEAL, AMBER, GREY, BLUE] = ['#0f6466', '#d97b06', '#93a5a3', '#1a6fe0'];
const STREET_ZOOM = 17;
const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
const map = L.map('map', { maxZoom: 19, zoomSnap: 0.25, zoomControl: false, zoomAnimation: !calm, fadeAnimation: false })
  .setView([30, 10], 2);
const drawn = L.featureGroup().addTo(map);
const zoom = L.control.zoom({ position: 'topright' });
const walker = L.layerGroup().addTo(map);
let showStreets;
/** Whether the map keeps the walker in view. Dragging it ends that until the next leg. */
let following = true;
let frame;
let onPick = null;

map.attributionControl.setPrefix(false);
map.on('click', ({ latlng }) => onPick?.(position(latlng)));
byId('map').addEventListener('keydown', event => {
  if (event.key !== 'Enter' || event.target !== event.currentTarget) return;
  // Or the same key would go on to press the button that gets the focus next.
  event.preventDefault();
  onPick?.(position(map.getCenter()));
});

map.on('dragstart', () => {
  following = false;
});
byId('follow').addEventListener('click', () => {
  following = true;
  frame?.();
});
new ResizeObserver(() => map.invalidateSize()).observe(byId('map'));

const position = latlng => ({ lat: latlng.lat, lon: latlng.wrap().lng });

export function setUp(settings) {
  showStreets = addBackground(map, settings);
}

export const showCity = city => showStreets(city.id);

export function translate() {
  L.setOptions(zoom, { zoomInTitle: t('map.in'), zoomOutTitle: t('map.out') });
  zoom.addTo(map);
}

export function fit(points, maxZoom = 17) {
  map.invalidateSize();
  // The sides leave room for the zoom buttons.
  map.fitBounds(points, { padding: [62, Math.min(70, map.getSize().y / 8)], maxZoom, animate: false });
}

export function reveal(point) {
  map.panInside(point, { padding: [30, 30] });
}

/** Sends taps, and Enter at the crosshair, to the listener. With none, they do nothing. */
export function pick(hint = '', listener = null) {
  onPick = listener;
  byId('map-hint').textContent = hint;
  byId('map').classList.toggle('picking', Boolean(listener));
}

function marker(point, html, options = {}) {
  // The panel beside the map holds the same for keyboards and screen readers.
  html.ariaHidden = 'true';
  return L.marker(point, { icon: L.divIcon({ html, className: '', iconSize: [30, 30] }), keyboard: false, ...options }).addTo(drawn);
}

const endMarker = (name, point, options) => marker(point, el(`span.pin.${name}`, {}, name === 'start' ? 'A' : 'B'), options);

export function showEnds(ends, onMove) {
  drawn.clearLayers();
  for (const [name, point] of Object.entries(ends)) {
    if (point) endMarker(name, point, { draggable: true }).on('dragend', ({ target }) => onMove(name, position(target.getLatLng())));
  }
}

function line(path, color, options = {}) {
  L.polyline(path, { color: '#fff', weight: 9, opacity: 0.9, interactive: false }).addTo(drawn);
  L.polyline(path, { color, weight: 5, interactive: false, className: 'route', ...options }).addTo(drawn);
}

function stopMarker(stop, pin, options) {
  marker(stop, pin, options).bindTooltip(el('span', {}, stop.name), { direction: 'top', offset: [0, -16] });
}

/** A walk is { city, request, tour }. The rival, if any, is a second walk to hold against it. */
export function showWalk(walk, rival) {
  const { city, request, tour } = walk;
  drawn.clearLayers();
  line(legPaths(walk), TEAL);
  if (rival) {
    L.polyline(legPaths(rival), { color: AMBER, weight: 4, dashArray: '2 8', interactive: false, className: 'rival' }).addTo(drawn);
    rival.tour.stops.forEach((stop, i) => stopMarker(stop, el('span.pin.rival', {}, i + 1), { zIndexOffset: -500 }));
  }
  if (request.end) endMarker('end', request.end);
  endMarker('start', request.start);
  tour.stops.forEach((stop, i) => stopMarker(stop, badge(city, stop, i + 1), { zIndexOffset: 100 }));
  fit(drawn.getBounds());
}

/** The walk under way: the leg to walk now stands out. */
export function showProgress(walk, index, done) {
  const { city, request, tour } = walk;
  const legs = legPaths(walk);
  drawn.clearLayers();
  line(legs.slice(0, index), GREY);
  line(legs.slice(index + 1), TEAL, { opacity: 0.45 });
  line(legs[index], TEAL, { weight: 6 });
  endMarker('end', request.end);
  if (!done.length) endMarker('start', request.start);
  done.forEach(stop => stopMarker(stop, el('span.pin.done', {}, '✓')));
  tour.stops.slice(index).forEach((stop, i) => {
    const pin = badge(city, stop, done.length + i + 1);
    pin.classList.toggle('current', i === 0);
    stopMarker(stop, pin, { zIndexOffset: i === 0 ? 500 : 100 });
  });
  following = true;
  frame = () => fit([...legs[index], tour.stops[index] ?? request.end]);
  frame();
}

/** The walker's position, if it is known. With the guide of a leg, the map follows it and shows the way back. */
export function showWalker(fix, guide) {
  walker.clearLayers();
  if (!fix) return;
  const back = guide?.wayBack?.point;
  L.circle(fix, { radius: fix.accuracy, stroke: false, color: BLUE, fillOpacity: 0.14, interactive: false }).addTo(walker);
  if (back) L.polyline([fix, back], { color: AMBER, weight: 5, dashArray: '1 9', interactive: false, className: 'way-back' }).addTo(walker);
  const icon = L.divIcon({ className: 'me', iconSize: [22, 22] });
  L.marker(fix, { icon, keyboard: false, interactive: false, zIndexOffset: 1000 }).addTo(walker);
  if (!guide?.located) return;
  frame = () => {
    if (back || !guide.onStreets) fit([fix, back ?? guide.path.at(-1)]);
    else map.setView(fix, Math.max(STREET_ZOOM, map.getZoom()), { animate: false });
  };
  if (following) frame();
}
