// On site: the places near the editor, and what is still on its way to the server.
'use strict';
document.addEventListener('DOMContentLoaded', async () => {
  const page = document.getElementById('onsite');
  if (!page) return;
  const { element } = SiteRiddle;
  const LISTED = 25;
  // Rows that moved with every tremor of the fix would slip from under the thumb.
  const RESORT_METERS = 10;
  const STATES = { open: 'Not saved yet', waiting: 'Waiting to be sent', refused: 'Refused: open it', clash: 'Changed by someone else: open it', deleted: 'Deleted by someone else: open it' };
  const byId = id => document.getElementById(id);
  const folded = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
  const visitOf = id => [...Outbox.visits.values()].find(visit => visit.mine.id === id);
  let city = null;
  let sortedAt = null;
  let lastSaved = '';
  let cameFromList = false;

  function checked({ checkedOn }) {
    if (!checkedOn) return 'Never checked';
    const days = (Date.parse(city.today) - Date.parse(checkedOn)) / 86_400_000;
    if (days >= 0 && days < 30) return `Checked ${new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-days, 'day')}`;
    return `Checked ${new Date(checkedOn).toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })}`;
  }

  const facts = place => [
    checked(place),
    place.riddles.some(SiteRiddle.awaitsReview) ? 'drafted riddle to check' : place.riddles.every(SiteRiddle.isBare) && 'no question',
    !place.picture.url && 'no picture',
    !place.published && 'draft',
  ].filter(Boolean).join(' · ');

  const away = place => (Here.last && place.position ? Here.meters(Here.last, place.position) : null);

  function row(place, visit) {
    const meters = away(place);
    const tone = visit?.state === 'open' || visit?.state === 'waiting' ? 'draft' : 'refused';
    return element('li', {}, element('a', { className: 'site-place', href: `#${encodeURIComponent(visit?.key ?? `at:${place.id}`)}` },
      element('b', {}, place.name || 'New place'),
      element('span', { className: 'away' }, meters === null ? '' : Here.length(meters)),
      visit ? element('span', { className: 'marks' }, element('span', { className: `status ${tone}` }, STATES[visit.state])) : element('small', {}, facts(place))));
  }

  function showList() {
    sortedAt = Here.last;
    const visits = [...Outbox.visits.values()];
    const wanted = folded(byId('search').value);
    const found = (city?.places ?? []).filter(place => !visitOf(place.id) && folded(place.name).includes(wanted))
      .sort((a, b) => away(a) - away(b) || a.name.localeCompare(b.name));
    const rows = [...visits.map(visit => row(visit.mine, visit)), ...found.slice(0, LISTED).map(place => row(place))];
    // Replacing a row under a finger would swallow the tap.
    if (rows.map(each => each.outerHTML).join('') !== byId('places').innerHTML) byId('places').replaceChildren(...rows);
    if (!city) return;
    const none = wanted ? 'No place has that in its name.' : 'This city has no places yet. Add the one where you stand.';
    byId('more').textContent = found.length > LISTED ? `${found.length - LISTED} more; find them by name.` : rows.length === 0 ? none : '';
  }

  function news() {
    const { failure, sending, kept, otherCities } = Outbox.status;
    const count = Outbox.waiting().length;
    const places = count === 1 ? '1 place' : `${count} places`;
    const stuck = [...Outbox.visits.values()].some(({ state }) => state !== 'open' && state !== 'waiting');
    if (!kept) return ['This browser keeps nothing once the page is closed, so leave it open until all is sent.'];
    if (failure?.kind === 'login') return ['You have been logged out, and your work is kept on this phone. ', element('a', { href: '/admin/login', target: '_blank' }, 'Log in'), ' and come back here.'];
    if (failure) return [`${failure.message} ${count > 0 ? `This phone keeps ${places}, and goes on trying to send.` : 'What you save is kept on this phone and sent later.'}`];
    if (sending && count > 0) return [`Sending ${places}…`];
    if (stuck && !SiteForm.shown) return ['Not everything could be stored. Open the places marked in red.'];
    if (otherCities.length > 0) return ['This phone also holds unsent work in ', element('a', { href: `?${new URLSearchParams({ city: otherCities[0] })}` }, otherCities[0]), '.'];
    return null;
  }

  function showNews() {
    const parts = news();
    const note = element('p', {}, ...(parts ?? [lastSaved]));
    // A screen reader reads out every replacement.
    if (note.textContent !== byId('sending').textContent) byId('sending').replaceChildren(...(note.textContent ? note.childNodes : []));
    byId('sending').classList.toggle('waiting', parts !== null);
  }

  function showFix() {
    byId('fix').textContent = Here.words;
    byId('locate').hidden = !Here.trouble || !isSecureContext;
    if (!sortedAt || !Here.last || Here.meters(sortedAt, Here.last) > RESORT_METERS) showList();
    SiteForm.located();
  }

  // The address names the open form, so that Back works, and a page that the camera pushed out of memory returns to it.
  function route() {
    const key = decodeURIComponent(location.hash.slice(1));
    const place = city?.places.find(({ id }) => `at:${id}` === key);
    let visit = city && (Outbox.visits.get(key) ?? (place && (visitOf(place.id) ?? Outbox.begin(key, place, structuredClone(place)))));
    if (city && !visit && key.startsWith('new:')) visit = SiteForm.blank(key, city);
    if (visit) lastSaved = '';
    byId('nearby').hidden = Boolean(visit);
    SiteForm.show(visit || null, city);
    showList();
    showNews();
  }

  function back() {
    if (!SiteForm.shown) return;
    SiteForm.show(null, city);
    if (cameFromList) history.back();
    else location.replace('#');
  }

  function follow() {
    Here.follow(showFix);
    showFix();
  }

  SiteForm.prepare(facts, back);
  addEventListener('hashchange', ({ oldURL }) => {
    cameFromList = !new URL(oldURL).hash;
    route();
  });
  byId('search').addEventListener('input', showList);
  byId('locate').addEventListener('click', follow);
  byId('add').addEventListener('click', () => {
    if (!Here.fresh) follow();
    location.hash = `new:${SiteForm.random()}`;
  });
  document.addEventListener('visibilitychange', () => document.hidden || follow());
  follow();
  await Outbox.open(page.dataset.user, page.dataset.city, {
    listed(listing) {
      const first = !city;
      city = Object.assign(city ?? {}, listing);
      byId('add').disabled = false;
      if (first) route();
    },
    stored(place) {
      if (city) city.places = [...city.places.filter(({ id }) => id !== place.id), place];
      lastSaved = `Saved ${place.name}.`;
      SiteForm.refresh();
      showList();
    },
    changed() {
      SiteForm.refresh();
      showList();
      showNews();
    },
  });
});
