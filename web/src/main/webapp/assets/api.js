// The public API. Nothing else on the page talks to the server.
const PATIENCE_MILLIS = 60_000;
/** For what the page can do by itself, so that a weak signal holds nobody up. */
export const BRIEF_MILLIS = 8000;

/** A problem document, or status 0 where no answer came. */
export class Refusal extends Error {
  constructor(status, problem = {}) {
    super(problem.detail);
    Object.assign(this, { status, field: problem.field, leastMinutes: problem.leastDurationMinutes });
  }

  /** No answer came, or only that of a proxy whose server is away. */
  get unreachable() {
    return this.status === 0 || this.status >= 502;
  }
}

async function call(path, body, accept = 'application/json', patience = PATIENCE_MILLIS) {
  const response = await fetch(`/api/v1/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { Accept: accept, ...(body && { 'Content-Type': 'application/json' }) },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(patience),
  }).catch(({ name }) => {
    throw Object.assign(new Refusal(0), { timedOut: name === 'TimeoutError' });
  });
  if (!response.ok) throw new Refusal(response.status, await response.json().catch(() => ({})));
  return response;
}

const json = async (path, body, patience) => (await call(path, body, undefined, patience)).json();
const city = id => `cities/${encodeURIComponent(id)}`;
const riddle = (cityId, id) => `${city(cityId)}/riddles/${encodeURIComponent(id)}`;

export const mapSettings = () => json('map');
export const cities = () => json('cities');
export const cityMap = (cityId, near) => json(`${city(cityId)}/map`, { near });
export const tour = (cityId, request, patience) => json(`${city(cityId)}/tours`, request, patience);
export const places = (cityId, language) => json(`${city(cityId)}/places?language=${language}`);
export const featuredTours = (cityId, language) => json(`${city(cityId)}/featured-tours?language=${language}`);
export const search = (cityId, text, language) => json(`${city(cityId)}/search`, { text, language });
export const gpx = async (cityId, request) => (await call(`${city(cityId)}/tours`, request, 'application/gpx+xml')).blob();
export const hint = (cityId, id, number, language) => json(`${riddle(cityId, id)}/hints/${number}?language=${language}`);
export const answer = (cityId, id, attempt, patience) => json(`${riddle(cityId, id)}/answers`, attempt, patience);
export const report = (cityId, id, reason) => call(`${riddle(cityId, id)}/reports`, { reason }, undefined, BRIEF_MILLIS);
export const outcome = (cityId, id, how) => call(`${riddle(cityId, id)}/outcomes`, { outcome: how });
