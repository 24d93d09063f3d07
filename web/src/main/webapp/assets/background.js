// A map's background: tiles, or the city's own streets where there are none or they fail. The console uses it too.
import * as api from './api.js';
import { decode } from './polyline.js';

const TILE = 256;
const LAND = '#e4e5da';
// One path of many crossing lines takes far longer to stroke than several short ones.
const LINES_PER_STROKE = 200;

/** A line in the pixels of zoom 0, with its box. */
function project(points) {
  const line = { xy: new Float64Array(points.length * 2), left: TILE, top: TILE, right: 0, bottom: 0 };
  points.forEach(([lat, lon], i) => {
    const x = line.xy[2 * i] = TILE * (0.5 + lon / 360);
    const y = line.xy[2 * i + 1] = TILE * (0.5 - Math.atanh(Math.sin(lat * Math.PI / 180)) / (2 * Math.PI));
    line.left = Math.min(line.left, x);
    line.right = Math.max(line.right, x);
    line.top = Math.min(line.top, y);
    line.bottom = Math.max(line.bottom, y);
  });
  return line;
}

function streetPens(zoom) {
  if (zoom < 14) return [['#a9b1a4', 0.5]];
  const width = 1.6 * 1.7 ** (zoom - 15);
  return [['#cdd0c2', width + 1.2], ['#fff', width]];
}

const placePens = () => [['#0f646633', 7]];

function paint(pen, lines, pens, { x, y, z }) {
  const scale = 2 ** z;
  const [left, top, margin] = [x * TILE, y * TILE, 10];
  const seen = lines.filter(line => line.right * scale > left - margin && line.left * scale < left + TILE + margin
    && line.bottom * scale > top - margin && line.top * scale < top + TILE + margin);
  pen.lineCap = pen.lineJoin = 'round';
  for (const [colour, width] of pens(z)) {
    pen.strokeStyle = colour;
    pen.lineWidth = width;
    for (let first = 0; first < seen.length; first += LINES_PER_STROKE) {
      pen.beginPath();
      for (const { xy } of seen.slice(first, first + LINES_PER_STROKE)) {
        pen.moveTo(xy[0] * scale - left, xy[1] * scale - top);
        for (let i = 2; i < xy.length; i += 2) pen.lineTo(xy[i] * scale - left, xy[i + 1] * scale - top);
      }
      pen.stroke();
    }
  }
}

/** Leaflet reads a credit as markup, so it is built from text here. */
function credit(text) {
  const element = document.createElement(text.includes('OpenStreetMap') ? 'a' : 'span');
  element.textContent = text;
  element.href = 'https://www.openstreetmap.org/copyright';
  return element.outerHTML;
}

function streetLayer({ polylines, places, attribution }) {
  // A place is a line too short to see, which the pen's round cap makes a dot.
  const [lines, pens] = polylines.length
    ? [polylines.map(text => project(decode(text))), streetPens]
    : [places.map(({ lat, lon }) => project([[lat, lon], [lat, lon + 1e-6]])), placePens];
  const layer = L.gridLayer({ className: 'own-streets', zIndex: 0, attribution: attribution && credit(attribution) });
  layer.createTile = tile => {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = TILE * Math.min(2, Math.ceil(devicePixelRatio));
    const pen = canvas.getContext('2d');
    pen.scale(canvas.width / TILE, canvas.width / TILE);
    pen.fillStyle = LAND;
    pen.fillRect(0, 0, TILE, TILE);
    paint(pen, lines, pens, tile);
    return canvas;
  };
  return layer;
}

const [STORE, KEY] = ['riddlewalk-map', '/kept-map'];

/** Stores the map of a tour for when there is no connection, in place of the last one. Never throws. */
export async function keepMap(cityId) {
  try {
    const streets = await api.streets(cityId);
    await (await caches.open(STORE)).put(KEY, new Response(JSON.stringify({ cityId, streets })));
  } catch {
    // A tour can be walked without it.
  }
}

async function keptMap(cityId) {
  try {
    const kept = await (await caches.match(KEY, { cacheName: STORE })).json();
    return kept.cityId === cityId ? kept.streets : null;
  } catch {
    return null;
  }
}

/** Gives a Leaflet map its background, and returns the function that tells it which city it shows. */
export function addBackground(map, { tiles, attribution }) {
  let needed = !tiles;
  let cityId;
  let layer;

  async function drawStreets() {
    if (!needed || !cityId) return;
    const wanted = cityId;
    // The map is of use without them.
    const streets = await api.streets(wanted).catch(() => keptMap(wanted));
    if (!streets || wanted !== cityId || !map.getPane('tilePane')) return;
    layer?.remove();
    layer = streetLayer(streets).addTo(map);
  }

  if (tiles) {
    L.tileLayer(tiles, { maxZoom: 19, attribution: credit(attribution), referrerPolicy: 'strict-origin-when-cross-origin' })
      .once('tileerror', () => {
        needed = true;
        drawStreets();
      })
      .addTo(map);
  }
  return id => {
    if (id === cityId) return;
    cityId = id;
    drawStreets();
  };
}
