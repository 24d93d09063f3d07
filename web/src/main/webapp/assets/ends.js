// The start and the end: found by name, typed, tapped, dragged or located.
import { byId } from './dom.js';
import { attempt } from './feedback.js';
import { addFinder } from './finder.js';
import { t } from './language.js';
import { locate } from './locate.js';
import * as map from './map.js';
import { nameOf } from './places.js';

const NAMES = ['start', 'end'];
const DEGREES = String.raw`(-?\d{1,3}(?:[.,]\d+)?)°?`;
const PAIR = new RegExp(String.raw`^${DEGREES}(?:\s*[,;]\s*|\s+)${DEGREES}$`);
/** The names that the walker chose. Any other point is named after a place near it. */
const chosenNames = {};
const TYPED = Symbol('typed');
const closeFinder = {};
let armed = 'start';

function parse(text) {
  const [, lat, lon] = (PAIR.exec(text.trim()) ?? []).map(part => Number(part.replace(',', '.')));
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}

/** The field that the walker sees holds a name, and a hidden one the point. */
const pointField = name => byId(`${name}-point`);
const read = name => parse(pointField(name).value);
const degrees = ({ lat, lon }) => `${lat.toFixed(5)}, ${lon.toFixed(5)}`;

/** A round trip has no end. */
export const ends = () => ({ start: read('start'), end: byId('round').checked ? undefined : read('end') });

export function write(name, point, chosenName = undefined) {
  pointField(name).value = degrees(point);
  chosenNames[name] = chosenName;
  closeFinder[name]();
  label();
}

/** Names the points. What the walker has typed stays. */
export function label() {
  for (const name of NAMES) {
    const point = read(name);
    if (point && chosenNames[name] !== TYPED) byId(name).value = chosenNames[name] ?? nameOf(point) ?? degrees(point);
  }
}

export const valid = () => NAMES.every(name => byId(name).disabled || read(name));

/** Brings the fields' state in line with their values. */
export function check() {
  const round = byId('round').checked;
  byId('end-row').hidden = byId('end').disabled = pointField('end').disabled = round;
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

function set(name, point, chosenName = undefined) {
  write(name, point, chosenName);
  show();
  map.reveal(point);
}

byId('round').addEventListener('change', show);
for (const name of NAMES) {
  const input = byId(name);
  closeFinder[name] = addFinder(input, byId(`found-${name}`), {
    skips: () => Boolean(read(name)),
    onChoose: result => set(name, result, result.name),
  });
  input.addEventListener('focus', () => input.select());
  // Before the finder, which asks whether there is a point.
  input.addEventListener('input', () => {
    pointField(name).value = parse(input.value) ? input.value : '';
    chosenNames[name] = TYPED;
    check();
  }, { capture: true });
  input.addEventListener('change', () => parse(input.value) && set(name, read(name), degrees(read(name))));
  byId(`locate-${name}`).addEventListener('click', () => attempt(async () => set(name, await locate())));
  byId(`pick-${name}`).addEventListener('click', () => {
    armed = name;
    show();
    byId('map').focus();
  });
}
