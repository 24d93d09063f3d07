// The walk stop by stop, and the ways to change it on the go.
import { button, byId, el, fill } from './dom.js';
import { attempt, warningItems } from './feedback.js';
import { duration, t } from './language.js';
import { locate } from './locate.js';
import * as map from './map.js';
import { riddleCard } from './riddle-view.js';
import { tags, theme } from './themes.js';
import { legText } from './tour-view.js';

const title = text => el('h1', { id: 'play-title', tabIndex: -1 }, text);
const timeLeft = ({ minutesLeft }) => (minutesLeft > 0 ? t('play.left', duration(minutesLeft)) : t('play.overtime'));
let ticking;

function progress(game) {
  const { done, tour, index } = game.state;
  const stops = [...done, ...tour.stops.slice(index)];
  const clock = el('span', {}, timeLeft(game));
  clearInterval(ticking);
  ticking = setInterval(() => fill(clock, timeLeft(game)), 20_000);
  return el('div', {},
    el('p.split.caption', {}, el('span', { id: 'position' }, game.stop ? t('play.position', done.length + 1, stops.length) : t('play.lastLeg')), clock),
    el('div.progress', { ariaHidden: 'true' }, stops.map((stop, i) =>
      el(i <= done.length ? 'i.reached' : 'i', { vars: { colour: theme(game.city, stop.riddle.category).colour } }))));
}

function picture({ url, credit }) {
  const figure = el('figure.picture');
  return fill(figure,
    el('img', { referrerPolicy: 'no-referrer', alt: '', onerror: () => figure.remove(), src: url }),
    credit && el('figcaption.note', {}, credit));
}

function lateForm(game, hurry) {
  const minutes = el('input', { id: 'minutes-left', type: 'number', min: 1, max: 480, required: true, value: Math.max(1, game.minutesLeft) });
  const here = el('input', { type: 'checkbox' });
  const onsubmit = event => {
    event.preventDefault();
    hurry(minutes.valueAsNumber, here.checked);
  };
  return el('details.card', {},
    el('summary', {}, t('play.late')),
    el('form.inline', { onsubmit },
      el('label.field', {}, el('span', {}, t('play.late.minutes')), minutes),
      el('button.solid', {}, t('play.late.submit')),
      el('label.tick', {}, here, t('play.late.here'))));
}

function results({ done, tour }) {
  return el('div.card.results', {},
    el('h2', {}, t('play.score', done.filter(stop => stop.solved).length, done.length)),
    tour.directWalk && el('p.note', {}, t('warning.direct-walk')),
    el('ul', {}, done.map(stop => el('li.split', {},
      stop.name, el(stop.solved ? 'b' : 'span.note', {}, t(stop.solved ? 'play.solved' : 'play.revealed'))))));
}

/** Pictures come from other hosts, so they show only where the operator allows those. */
export function showGame(game, { pictures, onLeave, onEnd }) {
  const skip = minutes => attempt(async () => {
    await game.skip(minutes);
    moveOn(t('play.skipped'));
  }, skip);

  const hurry = (minutes, fromHere) => attempt(async () => {
    await game.hurry(minutes, fromHere && await locate());
    moveOn(t('play.replanned'));
  }, least => hurry(least, fromHere));

  function draw(focusId, news) {
    const { city, stop, state: { tour, index, riddle } } = game;
    fill(byId('play'),
      progress(game),
      el('div', {},
        title(stop?.name ?? t('play.finish')),
        stop && tags(city, stop),
        el('p.leg', {}, legText(tour.legs[index]))),
      news && el('ul.warnings', { role: 'status' },
        el('li', {}, news), warningItems(tour.warnings.filter(({ code }) => code === 'unknown-id'))),
      stop ? riddleCard(game, draw) : results(game.state),
      stop?.description && el('p.lead', {}, stop.description),
      pictures && stop?.picture && picture(stop.picture),
      stop && lateForm(game, hurry),
      stop && el('div.split', {},
        !riddle.verdict && button('.link', t('play.skip'), () => skip()),
        button('.link', t('play.leave'), () => attempt(onLeave)),
        button('.link', t('play.abandon'), () => confirm(t('play.abandon.confirm')) && attempt(onEnd))),
      riddle.verdict && el('div.dock', {}, button('.primary', t(tour.stops[index + 1] ? 'play.next' : 'play.toEnd'), next)),
      !stop && el('div.dock', {}, button('.primary', t('play.done'), onEnd)));
    byId(focusId).focus();
  }

  function next() {
    // An answer or a new plan that is on its way belongs to this stop.
    attempt(() => {
      game.next();
      moveOn();
    });
  }

  function moveOn(news) {
    draw('play-title', news);
    byId('panel').scrollTo(0, 0);
    map.showProgress(game.walk, game.state.index, game.state.done);
  }

  moveOn();
}
