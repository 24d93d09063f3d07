// Keeps the page and a tour's pictures for when there is no connection.
// The server is asked first, so a new release arrives with the next load.
const [PAGE, PICTURES] = ['riddlewalk-page', 'riddlewalk-pictures'];
const PATIENCE_MILLIS = 4000;
const PAGE_FILE = /^\/(assets\/|webjars\/leaflet\/|manifest\.json$)/;
/** How markup, modules and styles name the files that they need. */
const REFERENCE = /(?:src|href)="(\/[^"]+)"|(?:from |import[ (])'(\.[^']+\.js)'|url\(([\w./-]+)\)/g;
/** Pages that came from the copy. All their files do, so that two releases never mix. */
const fromCopy = new Set();

const kept = (cacheName, request) => caches.match(request, { cacheName, ignoreVary: true });

async function openPage({ request, resultingClientId }) {
  const fresh = fetch(request);
  const copy = await kept(PAGE, '/');
  if (!copy) return fresh;
  const response = await Promise.race([fresh.catch(() => null), new Promise(resolve => setTimeout(resolve, PATIENCE_MILLIS))]);
  if (response && response.status < 500) return response;
  fromCopy.add(resultingClientId);
  return copy;
}

async function pageFile({ request, clientId }) {
  const copy = await kept(PAGE, request);
  if (!copy) return fetch(request);
  return fromCopy.has(clientId) ? copy : fetch(request).catch(() => copy);
}

async function gather(url, files) {
  if (files.has(url)) return;
  files.set(url, null);
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  // Read to its end at once: unread bodies would use up the browser's few connections.
  const text = await response.clone().text();
  files.set(url, response);
  if (url.includes('/webjars/')) return;
  await Promise.all([...text.matchAll(REFERENCE)].map(([, ...names]) => gather(new URL(names.find(Boolean), url).href, files)));
}

async function dropAllBut(cache, urls) {
  for (const request of await cache.keys()) if (!urls.includes(request.url)) await cache.delete(request);
}

/** The old copy stays until every file of the new one has come. */
async function keepPage() {
  const files = new Map();
  await gather(new URL('/', location).href, files);
  const cache = await caches.open(PAGE);
  await Promise.all([...files].map(([url, response]) => cache.put(url, response)));
  await dropAllBut(cache, [...files.keys()]);
}

async function keepPictures(urls) {
  const cache = await caches.open(PICTURES);
  await dropAllBut(cache, urls);
  await Promise.allSettled(urls.map(async url => {
    if (await kept(PICTURES, url)) return;
    const response = await fetch(url, { mode: 'no-cors', credentials: 'omit', referrerPolicy: 'no-referrer' });
    // Another host's status cannot be read. A kept error of ours would hide the picture for good.
    if (response.ok || response.type === 'opaque') await cache.put(url, response);
  }));
}

addEventListener('install', () => skipWaiting());
addEventListener('activate', event => event.waitUntil(clients.claim()));

addEventListener('message', event => {
  const [port] = event.ports;
  event.waitUntil(Promise.all([keepPage(), keepPictures(event.data.pictures)])
    .then(() => port.postMessage(true), () => port.postMessage(false)));
});

addEventListener('fetch', event => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const ours = origin === location.origin;
  if (request.method !== 'GET') return;
  if (ours && request.mode === 'navigate' && pathname === '/') event.respondWith(openPage(event));
  else if (ours && PAGE_FILE.test(pathname)) event.respondWith(pageFile(event));
  // Of all images, only the pictures of stops and riddles are asked for without a referrer.
  else if (request.destination === 'image' && request.referrerPolicy === 'no-referrer') {
    event.respondWith(kept(PICTURES, request).then(copy => copy ?? fetch(request)));
  }
});
