// The sign above the map: what to do next, and how far it is.
import { byId, el, fill } from './dom.js';
import { bearing, compass, meters, pointOf } from './geometry.js';
import { distance, duration, t } from './language.js';

const ARROWS = {
  'depart': 'M12 21V4M6 10l6-6 6 6',
  'straight': 'M12 21V4M6 10l6-6 6 6',
  'slight-right': 'M8 21v-7l9-9M10 5h7v7',
  'right': 'M6 21v-8a3 3 0 0 1 3-3h11M15 5l5 5-5 5',
  'sharp-right': 'M6 21V5l12 12M18 10v7h-7',
  'u-turn': 'M18 21V9a5 5 0 0 0-10 0v9M3 13l5 5 5-5',
  'arrive': 'M6 21V4h12l-3 4 3 4H6',
};

/** Screen readers announce a change, so the same text is not written again. */
function write(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

function instruction(guide, fix) {
  const { wayBack, next, path } = guide;
  const way = degrees => t(`compass.${compass(degrees)}`);
  if (wayBack) return { degrees: wayBack.bearing, far: distance(wayBack.meters), text: t('guide.back', way(wayBack.bearing)) };
  if (next && guide.onStreets) {
    const { step } = next;
    const far = step.turn === 'depart' ? distance(step.meters) : next.meters < 15 ? t('guide.now') : t('guide.in', distance(next.meters));
    // The first step has no way before it to turn from, so its arrow points as on the map.
    const ahead = path.find(point => meters(path[0], point) > 15) ?? path.at(-1);
    return { turn: step.turn, degrees: step.turn === 'depart' ? bearing(path[0], ahead) : 0, far, text: step.text };
  }
  const here = guide.located ? pointOf(fix) : path[0];
  const degrees = bearing(here, path.at(-1));
  return { degrees, far: distance(meters(here, path.at(-1))), text: t('guide.beeline', way(degrees)) };
}

export function showGuide(guide, fix) {
  const { turn = 'straight', degrees = 0, far, text } = instruction(guide, fix);
  const arrow = byId('arrow');
  arrow.firstElementChild.setAttribute('d', ARROWS[turn.replace('left', 'right')]);
  Object.assign(arrow.style, { rotate: `${degrees}deg`, scale: turn.includes('left') ? '-1 1' : '' });
  byId('guide').classList.toggle('astray', Boolean(guide.wayBack));
  write('turn-far', far);
  write('turn', text);
  write('sight', guide.sight ? t('guide.passing', guide.sight.name) : '');
  const { leg, metersLeft } = guide;
  write('to-go', t('guide.toGo', distance(metersLeft), duration(leg.minutes * metersLeft / leg.meters || 0)));
}

export const stepList = ({ steps = [] }) => steps.length > 0 && fill(el('ol.steps'),
  steps.map(step => el('li', {}, el('span', {}, step.text), ' ', step.meters >= 5 && el('small', {}, distance(step.meters)))));

export const sightsText = ({ passes = [] }) => passes.length > 0 && t('guide.sights', passes.map(sight => sight.name).join(', '));
