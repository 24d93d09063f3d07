// A walk under way. It lives in this browser only, and is saved after every change.
import * as api from './api.js';
import { language } from './language.js';
import { recall, remember } from './storage.js';

const MINUTE = 60_000;
const FORMAT = 1;
const freshRiddle = () => ({ hints: [], verdict: null });

export class Game {
  /** The saved game, if there is one that this page can go on with. */
  static resume(cities) {
    const saved = recall('game');
    const city = cities.find(({ id }) => id === saved?.cityId);
    return city && saved.format === FORMAT ? new Game(city, saved) : null;
  }

  static begin({ city, request, tour }) {
    const game = new Game(city, { format: FORMAT, cityId: city.id });
    game.#follow({ ...request, end: request.end ?? request.start }, tour, []);
    return game;
  }

  constructor(city, state) {
    this.city = city;
    this.state = state;
  }

  get walk() {
    return { city: this.city, request: this.state.request, tour: this.state.tour };
  }

  /** The stop to solve now. There is none on the last leg. */
  get stop() {
    return this.state.tour.stops[this.state.index];
  }

  get minutesLeft() {
    return Math.round((this.state.deadline - Date.now()) / MINUTE);
  }

  async hint() {
    const { riddle, request } = this.state;
    const { hint } = await api.hint(this.city.id, this.stop.riddle.id, riddle.hints.length + 1, request.language);
    this.#change({ riddle: { ...riddle, hints: [...riddle.hints, hint] } });
  }

  /** Takes { answer } or { giveUp }. True if that settles the riddle. */
  async answer(attempt) {
    const verdict = await api.answer(this.city.id, this.stop.riddle.id, { ...attempt, language: this.state.request.language });
    const settled = verdict.correct || Boolean(attempt.giveUp);
    if (settled) this.#change({ riddle: { ...this.state.riddle, verdict } });
    return settled;
  }

  next() {
    this.#change({ ...this.#progress(), riddle: freshRiddle() });
  }

  /** Leaves out the stop. The rest gets the time that the plan had for it, whatever the clock says. */
  async skip(minutes) {
    const { request, tour, index, deadline } = this.state;
    const last = tour.stops[index - 1];
    const spent = last ? last.arrivalMinutes + last.waitMinutes + last.visitMinutes : 0;
    await this.#replan({
      durationMinutes: minutes ?? request.durationMinutes - spent,
      remaining: riddleIds(tour.stops.slice(index + 1)),
      exclude: [...request.exclude ?? [], this.stop.poiId],
    });
    this.#change({ deadline });
  }

  /** Fits the rest into these minutes, from the position if there is one, else from the last stop. */
  hurry(minutes, position) {
    return this.#replan({ durationMinutes: minutes, ...(position && { start: position }) });
  }

  /** Fetches the same plan in the page's language. It stays as it is if the city has changed since. */
  async translate() {
    const request = { ...this.state.request, language };
    const tour = await api.tour(this.city.id, request);
    if (String(riddleIds(tour.stops)) === String(riddleIds(this.state.tour.stops))) this.#change({ request, tour });
  }

  end() {
    remember('game', null);
  }

  /** A stop whose riddle is settled counts as done, even while its explanation is on show. */
  #progress() {
    const { done, index, riddle: { verdict } } = this.state;
    return verdict ? { done: [...done, { ...this.stop, solved: verdict.correct }], index: index + 1 } : { done, index };
  }

  async #replan(changes) {
    const { request: before, tour: { stops } } = this.state;
    const { done, index } = this.#progress();
    const last = stops[index - 1];
    const request = {
      ...before,
      start: last ? last.entrance ?? { lat: last.lat, lon: last.lon } : before.start,
      startTime: before.startTime && new Date().toISOString(),
      visited: riddleIds(done),
      remaining: riddleIds(stops.slice(index)),
      language,
      ...changes,
    };
    this.#follow(request, await api.tour(this.city.id, request), done);
  }

  #follow(request, tour, done) {
    const sameRiddle = this.state.tour && this.stop?.riddle.id === tour.stops[0]?.riddle.id;
    this.#change({
      request, tour, done, index: 0, deadline: Date.now() + request.durationMinutes * MINUTE,
      riddle: sameRiddle ? this.state.riddle : freshRiddle(),
    });
  }

  #change(changes) {
    remember('game', Object.assign(this.state, changes));
  }
}

export const riddleIds = stops => stops.map(stop => stop.riddle.id);
