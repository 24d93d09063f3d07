// Reports and outcomes on their way to the server. Without a connection, they wait in the browser for one.
import * as api from './api.js';
import { recall, remember } from './storage.js';

/** The server dates a count by its arrival, so an older one would mislead. */
const KEPT_MILLIS = 24 * 60 * 60_000;
let cities = [];

function queue(item) {
  remember('outbox', [...recall('outbox') ?? [], { until: Date.now() + KEPT_MILLIS, ...item }]);
}

/** True once it is sent, and false if it has to wait. */
async function deliver(item) {
  const { cityId, riddleId, reason, outcome } = item;
  if (outcome && !cities.find(({ id }) => id === cityId)?.countOutcomes) return true;
  try {
    await (outcome ? api.outcome(cityId, riddleId, outcome) : api.report(cityId, riddleId, reason));
  } catch (error) {
    // It may have arrived all the same, and must not count twice.
    if (error.timedOut) return true;
    if (!error.unreachable) throw error;
    queue(item);
    return false;
  }
  return true;
}

/** Each is taken out before it is sent, so that no other tab sends it too. */
async function flush() {
  const waiting = recall('outbox') ?? [];
  remember('outbox', null);
  await Promise.allSettled(waiting.filter(({ until }) => until > Date.now()).map(deliver));
}

export function openOutbox(knownCities) {
  cities = knownCities;
  addEventListener('online', flush);
  flush();
}

export const sendReport = (cityId, riddleId, reason) => deliver({ cityId, riddleId, reason });

/** Sends nothing unless the city counts outcomes. It never fails, since the walker has not asked for it. */
export function sendOutcome(cityId, riddleId, solved) {
  deliver({ cityId, riddleId, outcome: solved ? 'solved' : 'given-up' }).catch(() => {});
}
