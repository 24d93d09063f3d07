// The city's places: to name a point by, and to choose as must-see.
import * as api from './api.js';
import { byId, el, fill } from './dom.js';
import { addFinder } from './finder.js';
import { meters, pointOf } from './geometry.js';
import { language, t } from './language.js';

const SUGGESTED = 4;
const [AT_METERS, NEAR_METERS] = [10, 400];
let places = [];
let asked;

const chosen = () => [...byId('must-see').querySelectorAll(':checked')].map(input => input.value);

/** The page can do without them, so this never fails. */
export async function load(city) {
  const question = asked = {};
  places = [];
  const answer = await api.places(city.id, language).catch(() => []);
  if (question !== asked) return;
  places = answer;
  showMustSee();
}

export function nameOf(position) {
  const far = place => meters(pointOf(position), pointOf(place));
  const nearest = places.reduce((best, place) => (far(place) < far(best) ? place : best), places[0]);
  if (!nearest || far(nearest) > NEAR_METERS) return undefined;
  return far(nearest) < AT_METERS ? nearest.name : t('find.near', nearest.name);
}

/** Shows the chosen places, and a few famous ones to choose with a tap. */
export function showMustSee(ids = chosen()) {
  const suggested = places.filter(place => place.prominence === 'main').slice(0, SUGGESTED);
  fill(byId('must-see'), [...new Set([...suggested, ...places.filter(({ id }) => ids.includes(id))])].map(({ id, name }) =>
    el('label.chip', {}, el('input', { type: 'checkbox', name: 'include', value: id, checked: ids.includes(id) }), el('span', {}, name))));
}

addFinder(byId('find-place'), byId('found-place'), {
  takes: result => result.kind === 'place',
  onChoose({ id }) {
    showMustSee([...chosen(), id]);
    byId('find-place').value = '';
    byId('must-see').scrollIntoView({ block: 'nearest' });
  },
});
