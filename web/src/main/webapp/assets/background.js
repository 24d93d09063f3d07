// A map's background: tiles, or a map of our own where there are none or they fail. The console uses it too.
import { paintLand } from './background-land.js';
import { paintNames } from './background-names.js';
import { byKind, TILE } from './background-shapes.js';
import { covers, fetchSheet, isWhole, keptSheet } from './background-source.js';

export { keepMap } from './background-source.js';

const DETAIL_ZOOM = 14;

/** Leaflet reads a credit as markup, so it is built from text here. */
function credit(text) {
  const element = document.createElement(text.includes('OpenStreetMap') ? 'a' : 'span');
  element.textContent = text;
  element.href = 'https://www.openstreetmap.org/copyright';
  return element.outerHTML;
}

function canvasLayer(paint, kinds, options) {
  const layer = L.gridLayer(options);
  layer.createTile = tile => {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = TILE * Math.min(2, Math.ceil(devicePixelRatio));
    const pen = canvas.getContext('2d');
    pen.scale(canvas.width / TILE, canvas.width / TILE);
    paint(pen, kinds, tile);
    return canvas;
  };
  return layer;
}

/** The middle of the map to about a kilometre, since it may be following the walker. */
function roughCentre(map) {
  const { lat, lng } = map.getCenter().wrap();
  return { lat: Number(lat.toFixed(2)), lon: Number(lng.toFixed(2)) };
}

/** Gives a Leaflet map its background, and returns the function that tells it which city it shows. */
export function addBackground(map, { tiles, attribution }) {
  let needed = !tiles;
  let inFront = !tiles;
  let cityId;
  let asked;
  let shown;
  let land;
  let names;

  // Above a tour's line, which would hide just the names that its walker needs.
  const namePane = map.createPane('names');
  Object.assign(namePane.style, { zIndex: 450, pointerEvents: 'none' });

  function stack() {
    land?.setZIndex(inFront ? 2 : 0);
    namePane.style.display = inFront ? '' : 'none';
  }

  function show(sheet) {
    if (!sheet || sheet.cityId !== cityId || !map.getPane('tilePane')) return;
    const kinds = byKind(sheet);
    shown = sheet;
    land?.remove();
    names?.remove();
    land = canvasLayer(paintLand, kinds, { className: 'own-streets', attribution: credit(sheet.attribution) }).addTo(map);
    names = canvasLayer(paintNames, kinds, { className: 'own-names', pane: 'names' }).addTo(map);
    stack();
  }

  async function ask(near) {
    const question = JSON.stringify([cityId, near]);
    if (question === asked) return;
    asked = question;
    const sheet = await fetchSheet(cityId, near);
    if (question !== asked) return;
    if (sheet) show(sheet);
    else asked = null;
  }

  /** The kept map comes first: it is there at once, where a poor connection may take a minute to fail. */
  async function start() {
    if (!needed || !cityId) return;
    const kept = await keptSheet(cityId);
    if (!shown) show(kept);
    if (!kept || (isWhole(kept) && navigator.onLine)) await ask([]);
    await follow();
  }

  /** A large city comes a part at a time. */
  async function follow() {
    if (!shown || isWhole(shown) || !inFront || !map.getPane('tilePane')) return;
    if (map.getZoom() < DETAIL_ZOOM || covers(shown, map.getCenter())) return;
    const [centre, rough] = [map.getCenter(), roughCentre(map)];
    const kept = await keptSheet(cityId);
    if (kept && covers(kept, centre)) {
      asked = null;
      show(kept);
    } else {
      await ask([rough]);
    }
  }

  map.on('moveend', () => (shown ? follow() : start()));
  if (tiles) {
    let failed = false;
    L.tileLayer(tiles, { maxZoom: 19, attribution: credit(attribution), referrerPolicy: 'strict-origin-when-cross-origin' })
      .on('loading', () => {
        failed = false;
      })
      .on('tileerror', () => {
        const first = !needed;
        needed = failed = inFront = true;
        stack();
        if (first) start();
      })
      .on('load', () => {
        inFront = failed;
        stack();
      })
      .addTo(map);
  }
  return id => {
    if (id === cityId) return;
    cityId = id;
    shown = asked = null;
    start();
  };
}
