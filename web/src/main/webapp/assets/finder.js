// Turns a text field into a search by name, with the results as buttons below it.
import * as api from './api.js';
import { button, byId, el, fill } from './dom.js';
import { language, t } from './language.js';

const PAUSE_MILLIS = 250;
const SHOWN = 6;

/** skips tells a text that is no name, and takes a result that is of use. Returns the function that closes the list. */
export function addFinder(input, list, { onChoose, skips = () => false, takes = () => true }) {
  let timer;
  let round = 0;

  function close() {
    clearTimeout(timer);
    round++;
    fill(list);
  }

  function choose(result) {
    close();
    onChoose(result);
  }

  /** Gives the best result, unless the text has changed since. */
  async function search() {
    const mine = ++round;
    const answer = await api.search(byId('city').value, input.value.trim(), language).catch(() => null);
    if (mine !== round) return undefined;
    const results = answer?.results.filter(takes).slice(0, SHOWN) ?? [];
    fill(list,
      results.map(result => button('', [result.name, ' ', el('small', {}, t(`find.${result.kind}`))], () => choose(result))),
      !results.length && el('p.note', { role: 'status' }, t(answer ? 'find.nothing' : 'refusal.0')));
    list.scrollIntoView({ block: 'nearest' });
    return results[0];
  }

  const searchable = () => input.value.trim().length > 1 && !skips(input.value);

  input.addEventListener('input', () => {
    clearTimeout(timer);
    if (searchable()) timer = setTimeout(search, PAUSE_MILLIS);
    else close();
  });
  input.addEventListener('keydown', async event => {
    if (event.key === 'Escape') close();
    if (event.key === 'ArrowDown') list.querySelector('button')?.focus();
    if (event.key !== 'Enter' || !searchable()) return;
    event.preventDefault();
    clearTimeout(timer);
    const best = await search();
    if (best) choose(best);
  });
  list.addEventListener('keydown', event => {
    const to = { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling ?? input }[event.key];
    if (!to) return;
    event.preventDefault();
    to.focus();
  });
  return close;
}
