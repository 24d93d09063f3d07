// Where our own map comes from: the server, or the copy that was kept for a tour.
import * as api from './api.js';

const [STORE, KEY] = ['riddlewalk-map', '/kept-map'];
const MOST_POINTS = 100;

/** The server's answer, with what it was asked. Null if there is none, since the page is of use without. */
export const fetchSheet = (cityId, near) => api.cityMap(cityId, near).then(map => ({ ...map, cityId, near }), () => null);

/** Stores the map along a tour's [lat, lon] points, in place of the last tour's. Never throws. */
export async function keepMap(cityId, points) {
  try {
    const every = Math.ceil(points.length / MOST_POINTS);
    const sheet = await fetchSheet(cityId, points.filter((_, i) => i % every === 0).map(([lat, lon]) => ({ lat, lon })));
    if (sheet) await (await caches.open(STORE)).put(KEY, new Response(JSON.stringify(sheet)));
  } catch {
    // The storage is full, or the page is not on HTTPS.
  }
}

export async function keptSheet(cityId) {
  try {
    const sheet = await (await caches.match(KEY, { cacheName: STORE })).json();
    return sheet.cityId === cityId ? sheet : null;
  } catch {
    return null;
  }
}

export const isWhole = sheet => sheet.completeMeters === undefined;

/** Whether a sheet has all there is at a Leaflet position, and a little around it. */
export const covers = (sheet, at) => isWhole(sheet)
  || sheet.near.some(({ lat, lon }) => at.distanceTo([lat, lon]) < sheet.completeMeters * 0.8);
