// The translation page: which cards it lists, its keys, and saving that outlasts a lost connection.
'use strict';
document.addEventListener('DOMContentLoaded', () => {
  const form = document.getElementById('translate');
  if (!form) return;
  const byId = id => document.getElementById(id);
  const STATES = { open: ['MISSING', 'OUTDATED'], missing: ['MISSING'], outdated: ['OUTDATED'], all: ['MISSING', 'OUTDATED', 'DONE', 'OPTIONAL'] };
  const RETRY_MILLIS = 5000;
  const address = new URLSearchParams(location.search);
  let placeId = address.get('id') ?? '';
  let cards = [];
  let view;
  let counts = {};
  /** How many places are shown, how many there are, and the request for more that is under way. */
  let listing;

  const cardOf = node => cards.find(card => card.node.contains(node));
  const inputs = () => [...byId('cards').querySelectorAll('textarea')];
  const number = count => count.toLocaleString('en');

  /** The server's answer, or nothing if it is out of reach. */
  async function ask(command, asked) {
    try {
      return JSON.parse((await command([{ name: 'asked', value: JSON.stringify(asked) }])).jqXHR.pfArgs.answer);
    } catch {
      return undefined;
    }
  }

  async function list() {
    const [from, to, show] = ['from', 'to', 'show'].map(id => byId(id).value);
    const { city, root } = form.dataset;
    history.replaceState(null, '', `?${new URLSearchParams({ city, from, to, show, ...(placeId && { id: placeId }) })}`);
    view = { from, to, root, toName: byId('to').selectedOptions[0].text, states: STATES[show], linkTo: id => `poi?${new URLSearchParams({ city, id })}` };
    cards = [];
    listing = { next: 0 };
    byId('cards').replaceChildren();
    byId('one-place').hidden = !placeId;
    await listMore();
  }

  function listMore() {
    const mine = listing;
    const { from, to, states } = view;
    const kept = Curating.keptTranslations(form).filter(each => each.from === from && each.to === to && (!placeId || each.poiId === placeId));
    const unsaved = [...new Set(kept.map(each => each.poiId))];
    return mine.request ??= ask(listTexts, { from, to, states, id: placeId, unsaved, first: mine.next }).then(batch => {
      if (mine !== listing) return;
      listing = { next: batch?.next ?? mine.next, places: batch?.places ?? mine.places, failed: !batch };
      const added = (batch?.cards ?? [])
        .map(stored => new TranslationCard(stored, view, Curating.translationKey(form, [from, to, stored.poiId, stored.riddleId])))
        .filter(card => card.wanted);
      cards.push(...added);
      byId('cards').append(...added.map(card => card.node));
      if (batch && mine.next === 0) {
        counts = batch.counts;
        // Typing for a place or riddle that is gone could never be saved.
        kept.filter(({ key }) => !cards.some(card => card.key === key && card.unsaved)).forEach(({ key }) => localStorage.removeItem(key));
      }
      showStanding();
    });
  }

  async function save(card) {
    if (!card.unsaved) return;
    if (card.stage === 'sending') {
      card.again = true;
      return;
    }
    const { stored: before, view: { from, to } } = card;
    const sent = Object.values(card.edits);
    Object.assign(card, { stage: 'sending', again: false }).showStage();
    showStanding();
    const answer = await ask(saveTexts, { poiId: before.poiId, riddleId: before.riddleId, from, to, edits: sent });
    if (answer) {
      card.answered(sent, answer);
      if (cards.includes(card)) {
        before.rows.forEach(({ state }) => { counts[state]--; });
        card.stored.rows.forEach(({ state }) => { counts[state] = (counts[state] ?? 0) + 1; });
      }
      if (card.again) save(card);
    } else {
      Object.assign(card, { stage: 'waiting' }).showStage();
    }
    showStanding();
  }

  function showStanding() {
    const { DONE: done = 0, MISSING: missing = 0, OUTDATED: outdated = 0 } = counts;
    const total = done + missing + outdated;
    Object.assign(byId('progress'), { max: total || 1, value: done });
    byId('counts').textContent = `${number(done)} of ${number(total)} translated · ${number(missing)} missing · ${number(outdated)} outdated`;
    const unsaved = cards.filter(card => card.unsaved);
    const refused = unsaved.filter(card => card.refusals.length && card.stage !== 'sending');
    const [text, look] = listing.failed || unsaved.some(card => card.stage === 'waiting')
      ? ['The server is out of reach. Your typing is kept, and is saved once it is back.', 'refused']
      : refused.length ? [`Not saved: ${[...new Set(refused.map(card => card.stored.place))].join(', ')}. Alt+Page Up goes there.`, 'refused']
      : !unsaved.length && cards.some(card => card.stage === 'saved') ? ['All saved', 'done'] : [''];
    if (byId('saving').textContent !== text) Object.assign(byId('saving'), { textContent: text, className: text && `outcome ${look}` });
    const left = (listing.places ?? 0) - listing.next;
    Object.assign(byId('more'), { hidden: left <= 0, textContent: `Show more (${number(left)} ${left === 1 ? 'place' : 'places'} left)` });
    byId('nothing').hidden = cards.length > 0 || listing.places === undefined;
    byId('nothing').textContent = total ? `Nothing of this kind is left to translate into ${view.toName}.`
      : `There are no texts in ${byId('from').selectedOptions[0].text} to translate${placeId ? ' at this place' : ' yet'}. Try another language under From.`;
  }

  function focus(input) {
    input?.focus({ preventScroll: true });
    input?.scrollIntoView({ block: 'center' });
  }

  const needsWork = input => cardOf(input).needsWork(input);
  const firstRefused = () => byId('cards').querySelector('[aria-invalid]');
  const start = () => focus(cards.find(card => card.unsaved)?.node.querySelector('textarea') ?? inputs().find(needsWork));

  /** To the next input after `last` that needs work. At the end of the list, the card is saved where it is. */
  async function advance(last) {
    const all = inputs();
    const next = all.slice(all.indexOf(last) + 1).find(needsWork);
    if (next) return focus(next);
    const [card, shown] = [cardOf(last), cards.length];
    await Promise.all([save(card), listing.next < listing.places && listMore()]);
    if (card.node.contains(document.activeElement)) {
      focus(cards.slice(shown).flatMap(each => [...each.node.querySelectorAll('textarea')]).find(needsWork) ?? firstRefused());
    }
  }

  function confirmRow(row) {
    const last = [...row.querySelectorAll('textarea')].at(-1);
    cardOf(last).confirm(last);
    advance(last);
  }

  byId('cards').addEventListener('keydown', event => {
    const { target, key, altKey } = event;
    if (!target.matches('textarea') || event.isComposing) return;
    if (key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      confirmRow(target.closest('.row'));
    } else if (key === 'Enter' && !event.shiftKey) {
      if (altKey) cardOf(target).copySource(target);
      advance(target);
    } else if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) {
      focus(inputs()[inputs().indexOf(target) + (key === 'ArrowUp' ? -1 : 1)]);
    } else if (altKey && key === 'PageUp') {
      focus(firstRefused());
    } else {
      return;
    }
    event.preventDefault();
  });
  byId('cards').addEventListener('input', ({ target }) => {
    cardOf(target).typedIn(target);
    showStanding();
  });
  byId('cards').addEventListener('click', ({ target }) => {
    const [card, row] = [cardOf(target), target.closest('.row')];
    if (!target.matches('button')) return;
    if (target.value === 'confirm') confirmRow(row);
    else if (target.value === 'save') save(card);
    else card.drop(row ? [row.dataset.part] : Object.keys(card.edits));
    showStanding();
  });
  // Safari gives a pressed button no focus, which would look like leaving the card, and save what is to be discarded.
  byId('cards').addEventListener('mousedown', event => event.target.matches('button') && event.preventDefault());
  byId('cards').addEventListener('focusout', ({ target, relatedTarget }) => {
    const card = cardOf(target);
    // Looking a word up in another window is not leaving the card.
    if (card && !card.drawing && !card.node.contains(relatedTarget) && document.hasFocus()) save(card);
  });
  byId('cards').addEventListener('focusin', ({ target }) => {
    if (cards.indexOf(cardOf(target)) >= cards.length - 4 && listing.next < listing.places) listMore();
  });

  byId('controls').addEventListener('change', ({ target }) => {
    if (byId('from').value === byId('to').value) byId(target.id === 'from' ? 'to' : 'from').value = view[target.id];
    list();
  });
  byId('controls').addEventListener('keydown', event => {
    if (event.key !== 'Enter' || !event.target.matches('select')) return;
    event.preventDefault();
    Promise.resolve(listing.request).then(start);
  });
  byId('all-places').addEventListener('click', () => {
    placeId = '';
    byId('show').value = 'open';
    list().then(start);
  });
  byId('more').addEventListener('click', listMore);

  function retry() {
    cards.filter(card => card.stage === 'waiting').forEach(save);
    if (listing?.failed) listMore();
  }
  addEventListener('online', retry);
  setInterval(retry, RETRY_MILLIS);

  const languages = [...byId('from').options].map(option => option.value);
  const wanted = address.has('from') || address.has('to') ? Object.fromEntries(address) : Curating.keptTranslations(form)[0] ?? {};
  byId('from').value = languages.includes(wanted.from) ? wanted.from : languages.find(language => language !== wanted.to);
  const others = languages.filter(language => language !== byId('from').value);
  byId('to').value = others.includes(wanted.to) ? wanted.to : others[0];
  byId('show').value = Object.keys(STATES).find(show => show === address.get('show')) ?? (placeId ? 'all' : 'open');
  $(() => list().then(start));
});
