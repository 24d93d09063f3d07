// The start and the end: typed, tapped, dragged or located.
import { byId } from './dom.js';
import { attempt } from './feedback.js';
import { t } from './language.js';
import { locate } from './locate.js';
import * as map from './map.js';

const NAMES = ['start', 'end'];
const DEGREES = String.raw`(-?\d{1,3}(?:[.,]\d+)?)°?`;
const PAIR = new RegExp(String.raw`^${DEGREES}(?:\s*[,;]\s*|\s+)${DEGREES}$`);
let armed = 'start';

function read(name) {
  const [, lat, lon] = (PAIR.exec(byId(name).value.trim()) ?? []).map(part => Number(part.replace(',', '.')));
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}

/** A round trip has no end. */
export const ends = () => ({ start: read('start'), end: byId('round').checked ? undefined : read('end') });

export function write(name, { lat, lon }) {
  byId(name).value = `${lat.toFixed(5)}, ${lon.toFixed(5)}`;
}

/** Brings the fields' state in line with their values. */
export function check() {
  const round = byId('round').checked;
  byId('end-row').hidden = byId('end').disabled = round;
  if (round) armed = 'start';
  for (const name of NAMES) byId(name).setCustomValidity(read(name) ? '' : t('plan.pointHelp'));
}

export function show() {
  check();
  for (const name of NAMES) byId(`pick-${name}`).ariaPressed = String(name === armed);
  map.showEnds(ends(), set);
  map.pick(t(`map.tap.${armed}`), point => {
    const name = armed;
    armed = name === 'start' ? 'end' : 'start';
    if (byId('map').matches(':focus-visible')) byId(`pick-${name}`).focus();
    set(name, point);
  });
}

function set(name, point) {
  write(name, point);
  show();
  map.reveal(point);
}

byId('round').addEventListener('change', show);
for (const name of NAMES) {
  byId(name).addEventListener('input', check);
  byId(name).addEventListener('change', () => (read(name) ? set(name, read(name)) : show()));
  byId(`locate-${name}`).addEventListener('click', () => attempt(async () => set(name, await locate())));
  byId(`pick-${name}`).addEventListener('click', () => {
    armed = name;
    show();
    byId('map').focus();
  });
}
