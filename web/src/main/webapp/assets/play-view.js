// The walk: on the way to a stop, at its riddle, and at the finish. And the ways to change it on the go.
import { button, byId, el, fill } from './dom.js';
import { attempt, warningItems } from './feedback.js';
import { legPaths } from './geometry.js';
import { showGuide, sightsText, stepList } from './guide-view.js';
import { Guide } from './guide.js';
import { duration, t } from './language.js';
import { locate, watch } from './locate.js';
import * as map from './map.js';
import { keepWalk } from './offline.js';
import { figure, pictureUrls } from './pictures.js';
import { askWhatIsWrong, closeReport } from './report-view.js';
import { results } from './result-view.js';
import { riddleCard } from './riddle-view.js';
import { stopsToDrop } from './shortening.js';
import { tags, theme } from './themes.js';

const timeLeft = ({ minutesLeft }) => (minutesLeft > 0 ? t('play.left', duration(minutesLeft)) : t('play.overtime'));
const names = stops => stops.map(stop => stop.name).join(', ');
let stopFollowing;

function progress(game) {
  const { done, tour, index } = game.state;
  const stops = [...done, ...tour.stops.slice(index)];
  return el('div', {},
    el('p.split.caption', {},
      el('span', { id: 'position' }, game.stop ? t('play.position', done.length + 1, stops.length) : t('play.lastLeg')),
      el('span', { id: 'time-left' }, timeLeft(game))),
    el('div.progress', { ariaHidden: 'true' }, stops.map((stop, i) =>
      el(i <= done.length ? 'i.reached' : 'i', { vars: { colour: theme(game.city, stop.riddle.category).colour } }))));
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

function fillScreen(full) {
  document.body.classList.toggle('full-map', full);
  byId('full-map').ariaPressed = String(full);
}

/** Stops asking for the walker's position. */
export function hideGame() {
  stopFollowing?.();
  stopFollowing = null;
  closeReport();
  fillScreen(false);
  delete document.body.dataset.phase;
  map.showWalker(null);
}

export function showGame(game, { onLeave, onEnd }) {
  let guide;
  let fix;
  let refused = false;
  let offered;

  const position = () => (guide.located ? { lat: fix.lat, lon: fix.lon } : undefined);

  /** Changes the plan, and tells which stops that has cost. */
  async function replan(change, news) {
    const before = game.stopsAhead;
    await change();
    const gone = before.filter(({ poiId }) => !game.stopsAhead.some(stop => stop.poiId === poiId));
    moveOn([news, gone.length > 0 && t('play.leftOut', names(gone))].filter(Boolean).join(' '));
    keep();
  }

  const skip = minutes => attempt(() => replan(() => game.skip(minutes, guide.wayBack ? undefined : position()), t('play.skipped')), skip);
  const hurry = (minutes, fromHere) => attempt(
    () => replan(async () => game.hurry(minutes, fromHere && (position() ?? await locate())), t('play.replanned')),
    least => hurry(least, fromHere));
  const reroute = () => attempt(() => replan(() => game.reroute(position(), minutesToGo()), t('play.rerouted')));
  const shorten = cut => attempt(async () => {
    await replan(() => game.shorten(cut, position(), minutesToGo()), t('play.shortened'));
    acceptDelay();
  });

  const minutesToGo = () => (guide.located ? guide.leg.minutes * guide.metersLeft / guide.leg.meters || 0 : undefined);

  function acceptDelay() {
    game.tolerate(game.minutesBehind(minutesToGo()));
    refresh();
  }

  const lateOffer = (minutes, cut) => el('div.offer', {},
    el('p', {}, el('b', {}, t('play.behind', duration(minutes))), ' ', t('play.wouldGo', names(cut.stops))),
    button('.solid', t('play.shorten'), () => shorten(cut)), button('', t('play.keepAll'), acceptDelay));

  function showOffers() {
    const behind = game.minutesBehind(minutesToGo());
    const late = Boolean(game.stop) && game.isLate(behind);
    // An offer holds still under the walker's thumb, though the minutes waver with each position.
    const offers = `${Boolean(guide.wayBack)} ${late} ${Math.floor(Date.now() / 60_000)}`;
    if (offers === offered) return;
    offered = offers;
    fill(byId('offers'),
      guide.wayBack && button('', t('play.reroute'), reroute),
      late && lateOffer(behind, stopsToDrop(game.walk, game.state.index, behind)));
  }

  /** Brings up to date what changes with the position and the clock. */
  function refresh() {
    if (game.state.finished) return;
    byId('time-left').textContent = timeLeft(game);
    map.showWalker(fix, game.arrived ? null : guide);
    if (game.arrived) return;
    showGuide(guide, fix);
    showOffers();
  }

  function onTheWay() {
    const { leg } = guide;
    return [
      refused && el('p.note', {}, t('guide.refused')),
      sightsText(leg) && el('p.note', {}, sightsText(leg)),
      guide.onStreets && leg.steps && el('details.card', { open: refused }, el('summary', {}, t('guide.steps')), stepList(leg)),
    ];
  }

  function draw(focusId, news) {
    const { city, stop, arrived, state: { tour, index, riddle, finished, kept } } = game;
    document.body.dataset.phase = finished ? 'result' : arrived ? 'riddle' : 'way';
    if (arrived) fillScreen(false);
    offered = null;
    const title = el('h1', { id: 'play-title', tabIndex: -1 }, stop?.name ?? t(finished ? 'result.title' : 'play.finish'));
    // The next screen has its button in the same spot, so the second half of a double tap must not count.
    const dock = (text, action) => el('div.dock', {}, button('.primary', t(text), ({ detail }) => detail < 2 && action()));
    fill(byId('play'), finished ? [title, results(game), dock('play.done', onEnd)] : [
      !arrived && el('div.offers', { id: 'offers', role: 'status' }),
      progress(game),
      el('div', {}, title, arrived ? tags(city, stop) : el('p.to-go', { id: 'to-go' })),
      news && el('ul.warnings', { role: 'status' },
        el('li', {}, news), warningItems(tour.warnings.filter(({ code }) => code === 'unknown-id' || code === 'direct-walk'))),
      arrived ? riddleCard(game, draw) : onTheWay(),
      stop && button('.flag', t('report.ask'), () => askWhatIsWrong(game, () => skip())),
      arrived && !riddle.verdict && !riddle.hints.length && !guide.arrived && button('.back', t('play.notThere'), walkOn),
      arrived && stop.description && el('p.lead', {}, stop.description),
      figure(stop?.picture),
      stop && lateForm(game, hurry),
      el('div.split', {},
        stop && !riddle.verdict && button('.link', t('play.skip'), () => skip()),
        button('.link', t('play.leave'), () => attempt(onLeave)),
        button('.link', t('play.abandon'), () => confirm(t('play.abandon.confirm')) && attempt(onEnd))),
      el('p.note', { id: 'kept', hidden: !kept }, t('play.kept')),
      !arrived && dock('play.here', () => attempt(arrive)),
      riddle.verdict && !riddle.verdict.given && dock(tour.stops[index + 1] ? 'play.next' : 'play.toEnd', next),
    ]);
    refresh();
    byId(focusId).focus();
  }

  function arrive() {
    game.arrive();
    moveOn();
  }

  function walkOn() {
    game.walkOn();
    moveOn();
  }

  function next() {
    // An answer or a new plan that is on its way belongs to this stop.
    attempt(() => {
      game.next();
      moveOn();
    });
  }

  function moveOn(news) {
    const { tour, index, done, request, finished } = game.state;
    guide = new Guide(tour.legs[index], legPaths(game.walk)[index], game.stop ?? request.end, tour.distanceSource);
    if (fix) guide.update(fix);
    if (finished) hideGame();
    draw('play-title', news);
    byId('panel').scrollTo(0, 0);
    map.showProgress(game.walk, index, done);
    refresh();
  }

  async function keep() {
    if (!await keepWalk(game.walk, pictureUrls(game.state.tour.stops))) return;
    game.markKept();
    if (byId('kept')) byId('kept').hidden = !game.state.kept;
  }

  function onFix(latest) {
    guide.update(fix = latest);
    if (!guide.arrived || game.arrived) return refresh();
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(200);
    return arrive();
  }

  function onRefusal() {
    refused = true;
    if (!game.arrived) draw('play-title');
  }

  hideGame();
  moveOn();
  if (game.state.finished) return;
  const ticking = setInterval(refresh, 20_000);
  const stopWatching = watch(onFix, onRefusal);
  stopFollowing = () => {
    clearInterval(ticking);
    stopWatching();
  };
  keep();
}

byId('full-map').addEventListener('click', () => fillScreen(!document.body.classList.contains('full-map')));
