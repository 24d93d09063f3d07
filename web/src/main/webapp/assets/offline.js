// Stores what a walk needs to go on without a connection. The game stores itself.
import * as api from './api.js';
import { keepMap } from './background.js';
import { legPaths } from './geometry.js';
import { recall, remember } from './storage.js';

const PATIENCE_MILLIS = 5000;

/** The map's settings and the cities: from the server, or as last seen if a walk is waiting for them. */
export async function loadSite() {
  const fresh = Promise.all([api.mapSettings(), api.cities()]).then(([settings, cities]) => {
    remember('site', { settings, cities });
    return { settings, cities };
  });
  const known = recall('game') && recall('site');
  if (!known) return fresh;
  return Promise.race([fresh.catch(() => known), new Promise(resolve => setTimeout(resolve, PATIENCE_MILLIS, known))]);
}

/** True once the page and these pictures are stored. Browsers allow that only over TLS or on loopback. */
export async function keepPage(pictures = []) {
  try {
    await navigator.serviceWorker.register('/service-worker.js');
    const { active } = await navigator.serviceWorker.ready;
    const { port1, port2 } = new MessageChannel();
    active.postMessage({ pictures: pictures.map(url => new URL(url, location).href) }, [port2]);
    return await new Promise(resolve => {
      port1.onmessage = ({ data }) => resolve(data);
    });
  } catch {
    return false;
  }
}

export async function keepWalk(walk, pictures) {
  const [pageKept] = await Promise.all([keepPage(pictures), keepMap(walk.city.id, legPaths(walk).flat())]);
  return pageKept;
}
