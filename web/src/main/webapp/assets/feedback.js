// Tells the walker what is going on, what went wrong and what a tour lacks, in their language.
import { Refusal } from './api.js';
import { button, byId, el, fill } from './dom.js';
import { hasText, language, t } from './language.js';

/** A failure of the page's own, by the key of its text. */
export class Trouble extends Error {}

let busy = false;

function explain(error) {
  if (error instanceof Trouble) return t(error.message);
  if (!(error instanceof Refusal)) {
    console.error(error);
    return t('refusal.other');
  }
  if (error.leastMinutes) return t('refusal.time', error.leastMinutes);
  const known = [`refusal.${error.status}.${error.field}`, `refusal.${error.status}`].find(hasText);
  return known ? t(known) : `${t('refusal.other')} ${error.message}`;
}

export function showProblem(error, retryWith) {
  const { leastMinutes } = error;
  const box = fill(byId('problem'),
    el('p', {}, explain(error)),
    leastMinutes && retryWith && button('', t('refusal.time.accept', leastMinutes), () => retryWith(leastMinutes)));
  // An old poster is no fault of the walker's, and should not look like one.
  box.classList.toggle('gentle', error instanceof Trouble && error.message.startsWith('featured.'));
  box.hidden = false;
  box.focus();
}

export function clearProblem() {
  byId('problem').hidden = true;
}

/** Does one thing at a time, and shows its failure. Where time is short, retryWith is offered the minutes that would do. */
export async function attempt(work, retryWith) {
  if (busy) return;
  busy = true;
  clearProblem();
  byId('panel').ariaBusy = 'true';
  byId('status').textContent = t('working');
  try {
    await work();
  } catch (error) {
    showProblem(error, retryWith);
  } finally {
    busy = false;
    byId('panel').ariaBusy = 'false';
    byId('status').textContent = '';
  }
}

/** One item for each kind of warning. The server's own words are English, so only an English page adds them. */
export function warningItems(warnings) {
  const texts = warnings.map(({ code, message }) => {
    const detailed = language === 'en' && (code.startsWith('preference') || code === 'may-be-closed');
    return hasText(`warning.${code}`) && !detailed ? t(`warning.${code}`) : message;
  });
  return [...new Set(texts)].map(text => el('li', {}, text));
}
