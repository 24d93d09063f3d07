// The walker's wishes: as a form, as a tour request, and as the fields of a link.
import { byId, el, fill } from './dom.js';
import * as ends from './ends.js';
import { duration, language, t } from './language.js';
import { showMustSee } from './places.js';
import { theme } from './themes.js';

const KMH_PER_MPS = 3.6;
const DIFFICULTIES = ['easy', 'medium', 'hard'];
const form = byId('plan');
const fields = form.elements;
const named = () => [...fields].filter(field => field.name && field.name !== 'city');

function showDuration() {
  byId('duration').textContent = fields.minutes.ariaValueText = duration(fields.minutes.valueAsNumber);
  const { value } = fields.startTime;
  byId('when').textContent = value
    ? t('plan.from', new Date(value).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' })) : t('plan.fromNow');
}

/** Rounds up to the slider's step, so that the time is never less than asked for. */
export function setMinutes(minutes) {
  const step = Number(fields.minutes.step);
  fields.minutes.value = Math.ceil(minutes / step) * step;
  showDuration();
}

/** Writes the choices that depend on the city and the language, and keeps what is chosen. */
export function label(city) {
  const chosen = new FormData(form);
  fill(byId('themes'), city.categories.filter(category => category.count).map(({ id }) => {
    const { colour, label: name } = theme(city, id);
    return el('label.chip.theme', { vars: { colour } },
      el('input', { type: 'checkbox', name: 'theme', value: id, checked: chosen.getAll('theme').includes(id) }),
      el('span', {}, name));
  }));
  fill(fields.profile, ['walk', ...city.profiles.filter(id => id !== 'walk')].map(id =>
    el('option', { value: id, selected: id === chosen.get('profile') }, t(`profile.${id}`))));
  showDuration();
}

/** Back to the city's working example. An empty setting is the city's own, which shows as the placeholder. */
export function reset(city) {
  form.reset();
  fields.city.value = city.id;
  label(city);
  showMustSee([]);
  const { start, end = start, durationMinutes } = city.example;
  ends.write('start', start);
  ends.write('end', end);
  fields.round.checked = byId('start-point').value === byId('end-point').value;
  setMinutes(durationMinutes);
  fields.speed.placeholder = (city.walkingSpeedMps * KMH_PER_MPS).toFixed(1);
  fields.leg.placeholder = city.legMeters;
  for (const level of DIFFICULTIES) fields[level].placeholder = city.visitMinutes[level];
  ends.check();
}

export function request() {
  const chosen = new FormData(form);
  const list = name => (chosen.has(name) ? chosen.getAll(name) : undefined);
  const amount = (name, unit = 1) => (chosen.get(name) ? chosen.get(name) / unit : undefined);
  return {
    ...ends.ends(),
    durationMinutes: amount('minutes'),
    categories: list('theme'),
    difficulties: list('difficulty'),
    prominences: list('prominence'),
    prefer: list('prefer'),
    include: list('include'),
    walkingSpeedMps: amount('speed', KMH_PER_MPS),
    visitMinutes: Object.fromEntries(DIFFICULTIES.map(level => [level, amount(level)])),
    legMeters: amount('leg'),
    beamWidth: amount('beamWidth'),
    profile: chosen.get('profile'),
    startTime: chosen.get('startTime') || new Date(Date.now()).toISOString(),
    directions: true,
    offline: true,
  };
}

export const toLink = () => new URLSearchParams([...new FormData(form)].filter(([, value]) => value));

/** Anyone can write a link, so its values count only as far as the form's own fields take them. True if all did. */
export function fromLink(link) {
  showMustSee(link.getAll('include'));
  for (const field of named()) {
    if (field.type === 'checkbox') field.checked = link.getAll(field.name).includes(field.value);
    else if (link.has(field.name)) field.value = link.get(field.name);
  }
  ends.label();
  ends.check();
  showDuration();
  const taken = new FormData(form);
  return ends.valid() && named().every(({ name, validity }) =>
    validity.valid && link.getAll(name).every(value => taken.getAll(name).includes(value)));
}

for (const field of [fields.minutes, fields.startTime]) field.addEventListener('input', showDuration);
// The browser cannot point at a field that is folded away.
byId('settings').addEventListener('invalid', () => {
  byId('settings').open = true;
}, true);
