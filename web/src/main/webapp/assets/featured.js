// The tours that a city's editors have named.
import * as api from './api.js';
import { button, byId, el, fill } from './dom.js';
import { Trouble } from './feedback.js';
import { duration, language, t } from './language.js';

/** More would push the form off a phone's screen. */
const SHOWN_AT_FIRST = 3;
let asked;

/** The page can do without them, so this never fails. */
export async function showFeatured(city, onChoose) {
  const question = asked = {};
  byId('featured').hidden = true;
  const tours = await api.featuredTours(city.id, language).catch(() => []);
  if (question !== asked) return;
  const cards = tours.map(({ id, name, blurb, request }, i) => Object.assign(button('.featured-tour', [
    el('b', {}, name), ' ',
    el('small', {}, t('featured.facts', request.remaining?.length, duration(request.durationMinutes))), ' ',
    blurb && el('span', {}, blurb),
  ], () => onChoose(id)), { hidden: i >= SHOWN_AT_FIRST }));
  fill(byId('featured-tours'), cards, cards.length > SHOWN_AT_FIRST && button('.link', t('featured.all', cards.length), ({ target }) => {
    cards.forEach(card => Object.assign(card, { hidden: false }));
    cards[SHOWN_AT_FIRST].focus();
    target.remove();
  }));
  byId('featured').hidden = !tours.length;
}

/** Plans the tour as it is now, and gives { featured, request, tour }. */
export async function planFeatured(city, id, extras) {
  const featured = (await api.featuredTours(city.id, language)).find(tour => tour.id === id);
  if (!featured) throw new Trouble('featured.gone');
  const request = { ...featured.request, directions: true, offline: true, ...extras, language };
  // The page knows a round trip by its lack of an end.
  if (request.end.lat === request.start.lat && request.end.lon === request.start.lon) delete request.end;
  let widened = false;
  const tour = await api.tour(city.id, request).catch(error => {
    if (error.status !== 422 || !(request.categories || request.difficulties || request.prominences)) throw error;
    widened = true;
    return api.tour(city.id, Object.assign(request, { categories: undefined, difficulties: undefined, prominences: undefined }));
  }).catch(error => {
    if (error.status !== 422) throw error;
  });
  if (!tour?.stops.length) throw new Trouble('featured.closed');
  return { featured: { ...featured, widened }, request, tour };
}

/** How the tour differs from what its editors made, in sentences. */
export function mendings({ featured, tour }) {
  const { dropped = [], added = [] } = tour.changes ?? {};
  const named = featured.stops?.filter(stop => dropped.includes(stop.riddleId)).map(stop => stop.name) ?? [];
  const standIns = tour.stops.filter(stop => added.includes(stop.riddle.id)).map(stop => stop.name);
  return [
    named.length > 0 && t('featured.leftOut', named.join(', ')),
    dropped.length > named.length && t('featured.withdrawn', dropped.length - named.length),
    standIns.length > 0 && t('featured.standIns', standIns.join(', ')),
    featured.widened && t('featured.widened'),
  ].filter(Boolean);
}
