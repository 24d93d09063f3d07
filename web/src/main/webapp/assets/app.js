// Leads from the form to a tour to the walk. The URL's fragment, which no server sees, says where the walker is in that.
import * as api from './api.js';
import { showMeasures } from './compare.js';
import { byId, el, fill } from './dom.js';
import * as ends from './ends.js';
import { planFeatured, showFeatured } from './featured.js';
import { Trouble, attempt, clearProblem } from './feedback.js';
import * as form from './form.js';
import { Game, riddleIds } from './game.js';
import { language, switchLanguage, t, translatePage } from './language.js';
import * as map from './map.js';
import { keepPage, loadSite } from './offline.js';
import { openOutbox } from './outbox.js';
import { allowOtherHosts } from './pictures.js';
import * as places from './places.js';
import { hideGame, showGame } from './play-view.js';
import { recall, remember } from './storage.js';
import { downloadGpx, prepareSheet, share } from './takeaway.js';
import { showTour } from './tour-view.js';

let cities = [];
let city;
let settings;
let view;
let game;
let placesLoaded;
/** The tour on show, as { city, request, tour } and perhaps { featured }. Its request gives that very tour again. */
let walk;
/** The routes shown since the form was, oldest first. */
let seen = [];

const route = tour => String(tour.stops.map(stop => stop.poiId).sort());

function enter(name, fragment = '') {
  const url = `/${fragment && `#${fragment}`}`;
  if (location.hash.slice(1) !== fragment) history[name === view ? 'replaceState' : 'pushState'](null, '', url);
  view = document.body.dataset.view = name;
  for (const section of document.querySelectorAll('.view')) section.hidden = section.id !== name;
  byId('privacy').open = name === 'plan';
  clearProblem();
  hideGame();
  map.pick();
  byId('panel').scrollTo(0, 0);
}

/** What depends on both the city and the language. */
function describeCity() {
  placesLoaded = places.load(city).then(ends.label);
  showFeatured(city, id => attempt(() => openFeatured(id)));
  byId('privacy-outcomes').textContent = t(city.countOutcomes ? 'privacy.outcomes.on' : 'privacy.outcomes.off');
  byId('privacy').hidden = false;
}

function chooseCity(chosen) {
  city = chosen;
  describeCity();
  remember('city', city.id);
  form.reset(city);
  map.showCity(city);
  fill(byId('notice'), city.notice).hidden = !city.notice;
}

function showForm() {
  enter('plan');
  seen = [];
  byId('resume').hidden = !game;
  ends.show();
  const { start = city.example.start, end = start } = ends.ends();
  map.fit(L.latLngBounds(start, end).pad(0.25), 15);
}

function backToForm() {
  showForm();
  byId('plan').querySelector('h1').focus();
}

function present(request, tours, index) {
  const tour = tours[index];
  seen.push(route(tour));
  // A seed gives only the first tour again. An alternative is named by its riddles.
  walk = { city, tour, request: { ...request, seed: tour.seed, ...(index > 0 && { remaining: riddleIds(tour.stops) }) } };
  const link = form.toLink();
  link.set('seed', tour.seed);
  // So is a tour that starts now, since other doors may be open when its link is.
  if (walk.request.remaining || !link.has('startTime')) riddleIds(tour.stops).forEach(id => link.append('riddle', id));
  showWalk(link, tours, chosen => {
    present(request, tours, chosen);
    byId('choices').children[chosen].focus();
  });
}

function showWalk(link, tours, onChoose) {
  enter('tour', link.toString());
  byId('shared').hidden = true;
  byId('compare').open = false;
  showTour(walk, tours, onChoose);
  prepareSheet(walk);
  map.showWalk(walk);
  byId('headline').focus();
}

async function openFeatured(id, extras = { startTime: form.request().startTime }) {
  const asked = { city, view };
  const { featured, request, tour } = await planFeatured(city, id, extras);
  if (asked.city !== city || asked.view !== view) return;
  walk = { city, featured, tour, request: { ...request, seed: tour.seed } };
  showWalk(new URLSearchParams({ city: city.id, tour: id }), [tour]);
}

async function plan(extras = {}, alternatives = undefined, choose = () => 0) {
  const request = { ...form.request(), language, ...extras };
  const asked = { city, view };
  const tour = await api.tour(city.id, { ...request, alternatives });
  const tours = [tour, ...tour.alternatives ?? []];
  if (asked.city === city && asked.view === view) present(request, tours, choose(tours));
}

/** A new seed often finds the same best tour, so this takes the one that has gone unseen the longest. */
const planAnother = () => plan({}, 3, tours => {
  const lastSeen = tours.map(tour => seen.lastIndexOf(route(tour)));
  const index = lastSeen.indexOf(Math.min(...lastSeen));
  if (route(tours[index]) === route(walk.tour)) throw new Trouble('warning.fewer-alternatives');
  return index;
});

function planAfresh(minutes) {
  if (minutes) form.setMinutes(minutes);
  attempt(plan, planAfresh);
}

async function compare() {
  const shown = walk;
  const tour = await api.tour(city.id, { ...shown.request, remaining: undefined, strategy: 'beam' });
  if (shown !== walk || view !== 'tour' || !byId('compare').open) return;
  showMeasures([shown.tour, tour]);
  map.showWalk(shown, { ...shown, tour });
  byId('compare').scrollIntoView({ block: 'start' });
}

function play() {
  if (city !== game.city) chooseCity(game.city);
  enter('play', 'play');
  showGame(game, {
    onLeave: backToForm,
    onEnd() {
      game.end();
      game = null;
      backToForm();
    },
  });
}

async function openLink(link) {
  const linked = cities.find(({ id }) => id === link.get('city'));
  const seed = Number(link.get('seed') ?? NaN);
  if (linked) chooseCity(linked);
  if (linked && [...link.keys()].join() === 'city') {
    history.replaceState(null, '', '/');
    showForm();
    return;
  }
  await placesLoaded;
  try {
    if (link.has('tour')) {
      if (!linked) throw new Trouble('featured.gone');
      await openFeatured(link.get('tour'));
      return;
    }
    if (!linked || !Number.isSafeInteger(seed) || !form.fromLink(link)) {
      form.reset(city);
      throw new Trouble('trouble.link');
    }
    await plan({ seed, remaining: link.has('riddle') ? link.getAll('riddle') : undefined });
  } catch (error) {
    history.replaceState(null, '', '/');
    showForm();
    throw error;
  }
}

async function followFragment() {
  const fragment = location.hash.slice(1);
  if (fragment && fragment !== 'play') await openLink(new URLSearchParams(fragment));
  else if (game && (fragment || !view)) play();
  else showForm();
}

async function changeLanguage() {
  switchLanguage();
  map.translate();
  if (!city) return;
  form.label(city);
  describeCity();
  if (view === 'plan') ends.show();
  else if (view === 'tour' && walk.featured) await openFeatured(walk.featured.id, { seed: walk.request.seed, startTime: walk.request.startTime });
  else if (view === 'tour') await plan({ ...walk.request, language });
  else await game.translate().finally(play);
}

async function start() {
  ({ settings, cities } = await loadSite());
  cities = cities.filter(({ example }) => example);
  if (!cities.length) throw new Trouble('trouble.noCity');
  map.setUp(settings);
  allowOtherHosts(Boolean(settings.tiles));
  openOutbox(cities);
  fill(byId('city'), cities.map(({ id, name }) => el('option', { value: id }, name)));
  game = Game.resume(cities);
  chooseCity(cities.find(({ id }) => id === recall('city')) ?? cities.reduce((a, b) => (b.poiCount > a.poiCount ? b : a)));
  addEventListener('hashchange', () => attempt(followFragment, planAfresh));
  if (!game && matchMedia('(display-mode: standalone)').matches) keepPage();
  await followFragment();
}

const clicks = {
  language: () => attempt(changeLanguage),
  resume: play,
  change: backToForm,
  another: () => attempt(planAnother),
  alternatives: () => attempt(() => plan({ seed: walk.tour.seed, startTime: walk.request.startTime }, 3)),
  share: () => share(walk),
  gpx: () => attempt(() => downloadGpx(walk)),
  print: () => print(),
  begin() {
    if (game?.state.done.length && !game.state.finished && !confirm(t('play.abandon.confirm'))) return;
    game = Game.begin(walk);
    play();
  },
};
for (const [id, listener] of Object.entries(clicks)) byId(id).addEventListener('click', listener);
byId('plan').addEventListener('submit', event => {
  event.preventDefault();
  planAfresh();
});
byId('city').addEventListener('change', ({ target }) => {
  chooseCity(cities[target.selectedIndex]);
  showForm();
});
byId('compare').addEventListener('toggle', ({ target }) => {
  fill(byId('measures'));
  if (target.open) attempt(compare);
  else if (view === 'tour') map.showWalk(walk);
});

translatePage();
map.translate();
attempt(start, planAfresh);
