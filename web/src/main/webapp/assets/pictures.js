// The pictures of stops and riddles. Those on other hosts show only where the operator allows such hosts.
import { el, fill } from './dom.js';

let otherHosts = false;

export function allowOtherHosts(allowed) {
  otherHosts = allowed;
}

/** Where to fetch a picture, if it may be shown. Behind a proxy, the server may be wrong about its own scheme and port. */
function source(picture) {
  if (!picture) return undefined;
  const { href, origin, hostname, pathname } = el('a', { href: picture.url });
  if (hostname === location.hostname && pathname.startsWith('/api/v1/pictures/')) return pathname;
  return otherHosts || origin === location.origin ? href : undefined;
}

export const pictureUrls = stops => [...new Set(stops.flatMap(stop => [source(stop.picture), source(stop.riddle.picture)]).filter(Boolean))];

/** The service worker knows these pictures by their lack of a referrer. */
export function figure(picture, { alt = '', loading = 'eager' } = {}) {
  const src = source(picture);
  if (!src) return undefined;
  const frame = el('figure.picture');
  // One that does not load leaves its text alternative, on which a riddle may depend.
  const onerror = () => (picture.alt ? fill(frame, el('p.note', {}, picture.alt)) : frame.remove());
  return fill(frame,
    el('img', { referrerPolicy: 'no-referrer', loading, alt: picture.alt ?? alt, onerror, src }),
    picture.credit && el('figcaption.note', {}, picture.credit));
}
