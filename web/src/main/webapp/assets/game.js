// A walk under way. It lives in this browser only, and is saved after every change.
import * as api from './api.js';
import { legPaths } from './geometry.js';
import { language } from './language.js';
import { sendOutcome, sendReport } from './outbox.js';
import { stayMinutes, walkingPast } from './shortening.js';
import { recall, remember } from './storage.js';

const MINUTE = 60_000;
/** Games saved by earlier releases have this format too, so any field beyond theirs may be missing. */
const FORMAT = 1;
const MAX_MINUTES = 480;
const LATE_MINUTES = 5;
/** Covers the error of an estimate, and is too little for the server to add a stop. */
const SLACK_MINUTES = 10;
const REPLAN_PATIENCE_MILLIS = 20_000;
const plain = text => text.trim().toLowerCase();
const freshRiddle = () => ({ hints: [], verdict: null });

export class Game {
  /** The saved game, if there is one that this page can go on with. */
  static resume(cities) {
    const saved = recall('game');
    const city = cities.find(({ id }) => id === saved?.cityId);
    return city && saved.format === FORMAT ? new Game(city, saved) : null;
  }

  static begin({ city, request, tour }) {
    const game = new Game(city, { format: FORMAT, cityId: city.id, began: Date.now() });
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

  get stopsAhead() {
    return this.state.tour.stops.slice(this.#progress().index);
  }

  get arrived() {
    const { riddle, finished } = this.state;
    return Boolean(finished || riddle.arrived || riddle.verdict || riddle.hints.length);
  }

  get minutesLeft() {
    return Math.round((this.state.deadline - Date.now()) / MINUTE);
  }

  /** By how much the plan overruns the time left. Without the minutes to the next stop, it counts on the planned pace. */
  minutesBehind(minutesToGo) {
    return this.#minutesNeeded(minutesToGo) - (this.state.deadline - Date.now()) / MINUTE;
  }

  isLate(minutesBehind) {
    return minutesBehind > (this.state.tolerated ?? 0) + LATE_MINUTES;
  }

  /** The walker accepts being this far behind. */
  tolerate(minutes) {
    this.#change({ tolerated: Math.max(0, minutes) });
  }

  arrive() {
    if (this.arrived) return;
    const { tour, index, riddle, walked = [] } = this.state;
    this.#change({
      walked: [...walked, { meters: tour.legs[index].meters, path: legPaths(this.walk)[index] }],
      ...(this.stop ? { riddle: { ...riddle, arrived: true } } : { finished: Date.now() }),
    });
  }

  /** Takes back an arrival that was pressed too soon. */
  walkOn() {
    this.#change({ walked: this.state.walked.slice(0, -1), riddle: freshRiddle() });
  }

  async hint() {
    const { riddle, request } = this.state;
    const hint = this.stop.riddle.hints?.[riddle.hints.length]
      ?? (await api.hint(this.city.id, this.stop.riddle.id, riddle.hints.length + 1, request.language)).hint;
    this.#change({ riddle: { ...riddle, hints: [...riddle.hints, hint] } });
  }

  /** Takes { answer } or { giveUp }, and gives the verdict. One with `given` waits for the walker to judge it. */
  async answer(attempt) {
    const { id, answers } = this.stop.riddle;
    const verdict = await api.answer(this.city.id, id, { ...attempt, language: this.state.request.language }, answers && api.BRIEF_MILLIS)
      .catch(error => {
        if (!answers || !error.unreachable) throw error;
        return this.#verdictOffline(attempt);
      });
    if (verdict.correct || verdict.given || attempt.giveUp) this.#settle(verdict);
    return verdict;
  }

  /** The walker's own word on an answer that the page could not judge. */
  judge(correct) {
    this.#settle({ ...this.state.riddle.verdict, correct, given: undefined });
  }

  /** True once the report is sent, and false if it waits for a connection. A walk sends each only once. */
  async report(reason) {
    const { id } = this.stop.riddle;
    const key = `${reason} ${id}`;
    const { reported = [] } = this.state;
    if (reported.includes(key)) return true;
    this.#change({ reported: [...reported, key] });
    return sendReport(this.city.id, id, reason).catch(error => {
      this.#change({ reported });
      throw error;
    });
  }

  next() {
    this.#change({ ...this.#progress(), riddle: freshRiddle(), since: Date.now() });
  }

  /** Leaves out the stop. The rest gets the time that the plan had for it, whatever the clock says. */
  skip(minutes, position) {
    const { request, tour, index } = this.state;
    const last = tour.stops[index - 1];
    const spent = last ? last.arrivalMinutes + stayMinutes(last) : 0;
    const { lat, lon } = this.stop.entrance ?? this.stop;
    return this.#leaveOut([this.stop], minutes ?? request.durationMinutes - spent, this.arrived ? { lat, lon } : position);
  }

  /** Leaves out these stops. The minutes won are an estimate. */
  shorten({ stops, won }, position, minutesToGo = this.state.tour.legs[this.state.index].minutes) {
    return this.#leaveOut(stops, this.#minutesNeeded(minutesToGo) - won + SLACK_MINUTES, position);
  }

  /** The same stops, by a new way from the position. */
  async reroute(position, minutesToGo) {
    const { deadline } = this.state;
    await this.#replan({ durationMinutes: this.#minutesNeeded(minutesToGo) + SLACK_MINUTES, start: position });
    this.#change({ deadline });
  }

  markKept() {
    // The walk may have ended while its files were on their way.
    if (this.stop?.riddle.answers && recall('game')?.began === this.state.began) this.#change({ kept: true });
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

  #settle(verdict) {
    const { riddle } = this.state;
    const wasOpen = !riddle.verdict || riddle.verdict.given;
    this.#change({ riddle: { ...riddle, verdict } });
    if (wasOpen && !verdict.given) sendOutcome(this.city.id, this.stop.riddle.id, verdict.correct);
  }

  #minutesNeeded(minutesToGo) {
    const { tour, index, since = 0 } = this.state;
    const toGo = minutesToGo ?? Math.max(0, tour.legs[index].minutes - (Date.now() - since) / MINUTE);
    return tour.stops.slice(index).reduce((sum, stop, i) => sum + stayMinutes(stop) + tour.legs[index + i + 1].minutes, toGo);
  }

  /** Only the very words of an accepted answer are known to be right. Any other text is for the walker to judge. */
  #verdictOffline({ answer: given, giveUp }) {
    const { kind, answers, explanation } = this.stop.riddle;
    if (giveUp) return { correct: false, answer: answers[0], explanation };
    if (kind === 'check-in' || answers.some(answer => plain(answer) === plain(given))) return { correct: true, explanation };
    return kind === 'choice' ? { correct: false } : { correct: false, given, answer: answers[0], explanation };
  }

  async #leaveOut(stops, durationMinutes, position) {
    const { request, deadline, index } = this.state;
    const ids = stops.map(stop => stop.poiId);
    const rest = this.stopsAhead.filter(stop => !ids.includes(stop.poiId));
    const exclude = [...request.exclude ?? [], ...ids];
    try {
      await this.#replan({ durationMinutes, remaining: riddleIds(rest), exclude, ...(position && { start: position }) });
    } catch (error) {
      if (!error.unreachable) throw error;
      // A stop that the walker has reached needs no walking past.
      const moved = this.arrived ? { index: index + 1, riddle: freshRiddle(), since: Date.now() } : { tour: walkingPast(this.walk, stops) };
      this.#change({ ...moved, request: { ...request, exclude } });
    }
    this.#change({ deadline });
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
      startTime: new Date(Date.now()).toISOString(),
      directions: true,
      offline: true,
      visited: riddleIds(done),
      remaining: riddleIds(stops.slice(index)),
      language,
      ...changes,
    };
    request.durationMinutes = Math.min(MAX_MINUTES, Math.max(1, request.durationMinutes));
    request.include = before.include?.filter(id => stops.some(stop => stop.poiId === id && request.remaining.includes(stop.riddle.id)));
    const plan = () => api.tour(this.city.id, request, REPLAN_PATIENCE_MILLIS);
    const tour = await plan().catch(error => {
      // Must-see places are kept only while they fit.
      if (error.status !== 422 || !request.include?.length) throw error;
      request.include = undefined;
      return plan();
    });
    this.#follow(request, tour, done);
  }

  #follow(request, tour, done) {
    const sameRiddle = this.state.tour && this.stop?.riddle.id === tour.stops[0]?.riddle.id;
    this.#change({
      request, tour, done, index: 0, deadline: Date.now() + request.durationMinutes * MINUTE, since: Date.now(), tolerated: 0,
      riddle: sameRiddle ? this.state.riddle : freshRiddle(),
    });
  }

  #change(changes) {
    remember('game', Object.assign(this.state, changes));
  }
}

export const riddleIds = stops => stops.map(stop => stop.riddle.id);
