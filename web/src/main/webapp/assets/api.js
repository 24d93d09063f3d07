// The public API. Nothing else on the page talks to the server.
const PATIENCE_MILLIS = 60_000;

/** A problem document, or status 0 where no answer came. */
export class Refusal extends Error {
  constructor(status, problem = {}) {
    super(problem.detail);
    Object.assign(this, { status, field: problem.field, leastMinutes: problem.leastDurationMinutes });
  }
}

async function call(path, body, accept = 'application/json') {
  const response = await fetch(`/api/v1/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { Accept: accept, ...(body && { 'Content-Type': 'application/json' }) },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MILLIS),
  }).catch(() => {
    throw new Refusal(0);
  });
  if (!response.ok) throw new Refusal(response.status, await response.json().catch(() => ({})));
  return response;
}

const json = async (path, body) => (await call(path, body)).json();
const city = id => `cities/${encodeURIComponent(id)}`;
const riddle = (cityId, id) => `${city(cityId)}/riddles/${encodeURIComponent(id)}`;

export const mapSettings = () => json('map');
export const cities = () => json('cities');
export const cityMap = (cityId, near) => json(`${city(cityId)}/map`, { near });
export const tour = (cityId, request) => json(`${city(cityId)}/tours`, request);
export const gpx = async (cityId, request) => (await call(`${city(cityId)}/tours`, request, 'application/gpx+xml')).blob();
export const hint = (cityId, id, number, language) => json(`${riddle(cityId, id)}/hints/${number}?language=${language}`);
export const answer = (cityId, id, attempt) => json(`${riddle(cityId, id)}/answers`, attempt);
