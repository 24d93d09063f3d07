// The form of On site for one place. Every change goes into the outbox at once; Save only releases it for sending.
const SiteForm = (() => {
  'use strict';
  const { element } = SiteRiddle;
  const MAX_RIDDLES = 20;
  const ROUGH_METERS = 30;
  const SAME_PLACE_METERS = 30;
  const OTHER_CITY_METERS = 20_000;
  const CREDIT = 'riddlewalk.onsite.credit';
  const byId = id => document.getElementById(id);
  const field = name => byId('visit').elements.namedItem(name);
  const random = () => crypto.getRandomValues(new Uint32Array(1))[0].toString(36).padStart(7, '0');
  let visit, city, facts, leave;
  let shrinking = Promise.resolve();

  function changed(which = visit) {
    Object.assign(which, { state: 'open', edition: which.edition + 1, yielding: false });
    byId('forget').hidden = false;
    return Outbox.keep(which);
  }

  function showPosition() {
    const { position } = visit.mine;
    field('position').setCustomValidity(position ? '' : 'Give latitude and longitude, as in 48.20849, 16.37313.');
    byId('use-fix').hidden = !Here.fresh;
    const notes = [];
    if (!position) {
      notes.push(Here.trouble ? 'Your phone gives no position. Copy it from a map app.' : 'Waiting for your position. You can also copy one from a map app.');
    } else {
      if (visit.accuracy) notes.push(`Taken to ±${Here.length(visit.accuracy)}.`);
      if (visit.accuracy > ROUGH_METERS) notes.push('That is rough: wait a moment in the open.');
      const [nearest] = city.places.filter(({ id }) => id !== visit.mine.id)
        .map(place => ({ name: place.name, away: Here.meters(position, place.position) })).sort((a, b) => a.away - b.away);
      if (nearest?.away < SAME_PLACE_METERS) notes.push(`${nearest.name} is only ${Here.length(nearest.away)} from it.`);
      if (nearest?.away > OTHER_CITY_METERS) notes.push(`This city’s nearest place is ${Here.length(nearest.away)} away. Is it the right city?`);
    }
    byId('where-note').textContent = notes.join(' ');
  }

  function takeFix(fix) {
    visit.mine.position = { lat: +fix.lat.toFixed(6), lon: +fix.lon.toFixed(6) };
    visit.accuracy = fix.accuracy;
    field('position').value = `${visit.mine.position.lat}, ${visit.mine.position.lon}`;
    showPosition();
  }

  /** Takes the first fix, and then any better one of the same spot, but does not follow an editor who walks on. */
  function located() {
    if (!visit || visit.base || visit.state !== 'open') return;
    const fix = Here.fresh;
    const { position } = visit.mine;
    const better = position ? fix?.accuracy < visit.accuracy && Here.meters(position, fix) <= visit.accuracy : fix && !field('position').value;
    if (better && !visit.mine.id) {
      takeFix(fix);
      if (Outbox.visits.has(visit.key)) Outbox.keep(visit);
    }
    showPosition();
  }

  function showPhoto() {
    const own = Outbox.photoOf(visit);
    const { url, credit, alt } = visit.mine.picture;
    const image = byId('photo');
    URL.revokeObjectURL(image.src);
    image.hidden = !own && !url.startsWith('/');
    if (!image.hidden) image.src = own ? URL.createObjectURL(own) : url;
    image.onerror = () => {
      image.hidden = true;
      byId('photo-note').textContent = own ? 'This browser cannot show that file, and the server may refuse it. A JPEG is safe.' : 'It has a picture, which cannot be loaded just now.';
    };
    byId('photo-note').textContent = image.hidden && url ? 'It has a picture at a web address.' : '';
    byId('photo-words').hidden = !own && !url;
    byId('drop-photo').hidden = !own;
    field('credit').value = credit;
    field('alt').value = alt;
  }

  async function takePhoto(file) {
    const taker = visit;
    byId('photo-note').textContent = 'Keeping the photo…';
    const photo = await Calls.shrunk(file);
    if (photo.size > Calls.MAX_BYTES) {
      byId('photo-note').textContent = Calls.TOO_LARGE;
      return;
    }
    taker.mine.picture = { url: '', credit: sessionStorage.getItem(CREDIT) ?? '', alt: '' };
    await Promise.all([changed(taker), Outbox.keepPhoto(taker, photo)]);
    if (visit === taker) showPhoto();
  }

  const foundAs = riddle => visit.base?.riddles.find(({ id }) => id === riddle.id);

  function showRiddles() {
    const { riddles } = visit.mine;
    const written = riddles.filter(riddle => !SiteRiddle.isBare(riddle));
    byId('riddles').replaceChildren(...written.map(riddle => SiteRiddle.card(riddle, foundAs(riddle), city.categories, () => takeBack(riddle))));
    byId('write').lastChild.textContent = written.length > 0 ? 'Write another riddle' : 'Write the riddle';
    byId('write').hidden = written.length >= MAX_RIDDLES;
  }

  /** The first question takes the place of "Find this place". */
  function write() {
    const { riddles } = visit.mine;
    if (!riddles.some(SiteRiddle.isBare)) riddles.push(SiteRiddle.checkIn(city.language, riddles[0]?.content.category ?? city.categories[0].id));
    const riddle = riddles.find(SiteRiddle.isBare);
    Object.assign(riddle.content, { kind: 'text', difficulty: 'medium', published: true });
    changed();
    showRiddles();
    byId('riddles').children[riddles.filter(each => !SiteRiddle.isBare(each)).indexOf(riddle)].querySelector('textarea').focus();
  }

  function takeBack(riddle) {
    if (riddle.content.question && !confirm('Take back this riddle?')) return;
    const { riddles } = visit.mine;
    const found = foundAs(riddle);
    if (found) riddle.content = structuredClone(found.content);
    else if (riddles.length > 1) riddles.splice(riddles.indexOf(riddle), 1);
    else riddle.content = SiteRiddle.checkIn(city.language, riddle.content.category).content;
    changed();
    showRiddles();
  }

  /** An uploaded picture is shown in place of its address. */
  const version = words => words.split('\n').map(line => (/^\/api\/v1\/pictures\/\w+\.jpg$/.test(line) ? element('img', { src: line, alt: 'Picture' }) : element('div', {}, line)));

  function showTrouble() {
    const text = {
      clash: 'Someone else changed this place meanwhile. Nothing of yours is stored until you choose.',
      deleted: 'Someone deleted this place meanwhile. To have it back whole, restore it under History, and then save here again.',
      refused: `The server did not take this. ${visit.refusal}`,
    }[visit.state];
    const clashes = visit.state === 'clash' ? visit.clashes : [];
    byId('trouble').hidden = !text;
    byId('trouble-text').textContent = text ?? '';
    byId('clashes').replaceChildren(...clashes.map(({ label, theirs, mine }) => element('dl', {},
      element('dt', {}, `${label}, theirs`), element('dd', {}, ...version(theirs)), element('dt', {}, `${label}, yours`), element('dd', {}, ...version(mine)))));
    byId('keep-theirs').hidden = byId('use-mine').hidden = clashes.length === 0;
    byId('add-again').hidden = visit.state !== 'deleted';
  }

  /** The phone names what is new, so that sending it twice cannot create it twice. */
  async function release(choice = {}) {
    const saved = visit;
    await shrinking;
    if (visit !== saved || !byId('visit').reportValidity()) return;
    const { mine } = saved;
    const slug = mine.name.normalize('NFD').toLowerCase().replace(/\p{M}/gu, '').match(/[a-z0-9]+/g)?.join('-').slice(0, 60) ?? 'place';
    mine.id ||= `${slug}-${random()}`;
    for (const riddle of mine.riddles) riddle.id ||= `${mine.id}-${random()}`;
    if (Outbox.photoOf(saved)) sessionStorage.setItem(CREDIT, mine.picture.credit);
    await Outbox.keep(Object.assign(saved, choice, { state: 'waiting', edition: saved.edition + 1 }));
    leave();
    Outbox.sync();
  }

  function addAgain() {
    visit.mine.id = '';
    for (const riddle of visit.mine.riddles) riddle.id = '';
    release({ base: null, tried: [] });
  }

  function typed({ target }) {
    if (target === byId('file')) return;
    const { mine } = visit;
    if (target === field('name')) mine.name = target.value;
    if (target === field('published')) mine.published = target.checked;
    if (target === field('credit') || target === field('alt')) mine.picture[target.name] = target.value;
    if (target === field('checked')) visit.checkedAtMillis = target.checked ? Date.now() : null;
    if (target === field('position')) {
      const [, lat, lon] = target.value.replace(/(\d),(\d+[,;]? )(-?\d+),/, '$1.$2$3.').match(/^[\s(]*(-?\d+\.\d+)[,;\s]+(-?\d+(?:\.\d+)?)[\s)]*$/) ?? [];
      mine.position = Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat: +lat, lon: +lon } : null;
      visit.accuracy = 0;
      showPosition();
    }
    changed();
  }

  function choosePhoto(withCamera) {
    if (withCamera) byId('file').setAttribute('capture', 'environment');
    else byId('file').removeAttribute('capture');
    byId('file').click();
  }

  /** "describe" words a place's facts, and "back" returns to the list. */
  function prepare(describe, back) {
    [facts, leave] = [describe, back];
    byId('visit').addEventListener('input', typed);
    byId('visit').addEventListener('submit', event => {
      event.preventDefault();
      if (Outbox.visits.has(visit.key) || !visit.base || byId('photo-note').textContent.startsWith('Keeping')) release();
      else leave();
    });
    byId('file').addEventListener('change', ({ target }) => {
      const [file] = target.files;
      if (file) shrinking = takePhoto(file).catch(() => (byId('photo-note').textContent = 'The photo could not be read; take it again.')).then(() => (target.value = ''));
    });
    Object.entries({
      back,
      write,
      take: () => choosePhoto(true),
      pick: () => choosePhoto(false),
      'keep-theirs': () => release({ yielding: true }),
      'use-mine': () => release({ overruled: visit.theirs }),
      'add-again': addAgain,
      'use-fix': () => {
        takeFix(Here.last);
        changed();
      },
      'drop-photo': async () => {
        visit.mine.picture = structuredClone(visit.base?.picture ?? { url: '', credit: '', alt: '' });
        await Promise.all([changed(), Outbox.keepPhoto(visit, null)]);
        showPhoto();
      },
      forget: async () => {
        if (!confirm('Discard what you have changed here?')) return;
        await Outbox.forget(visit);
        leave();
      },
    }).forEach(([id, action]) => byId(id).addEventListener('click', () => action()));
  }

  function blank(key, { language, categories }) {
    const mine = { id: '', position: null, language, name: '', published: false, checkedOn: '', picture: { url: '', credit: '', alt: '' }, riddles: [SiteRiddle.checkIn(language, categories[0].id)] };
    return { ...Outbox.begin(key, null, mine), checkedAtMillis: Date.now() };
  }

  /** Null closes it. */
  function show(shown, listing) {
    [visit, city] = [shown, listing];
    byId('visit').hidden = !visit;
    if (!visit) return;
    const { mine, base } = visit;
    byId('visit-title').textContent = base?.name ?? 'New place';
    byId('visit-facts').textContent = base ? facts(base) : '';
    field('name').value = mine.name;
    field('published').checked = mine.published;
    field('checked').checked = visit.checkedAtMillis !== null;
    field('position').value = mine.position ? `${mine.position.lat}, ${mine.position.lon}` : '';
    field('position').disabled = byId('where').hidden = base !== null;
    byId('forget').hidden = !Outbox.visits.has(visit.key);
    SiteRiddle.nameLanguage(byId('visit'), mine.language);
    showPosition();
    located();
    showPhoto();
    showRiddles();
    showTrouble();
    scrollTo(0, 0);
    byId('visit-title').focus();
  }

  /** A visit that was waiting when it was opened may be settled while it is shown. */
  function refresh() {
    if (visit?.state === 'waiting' && !Outbox.visits.has(visit.key)) leave();
    else if (visit && byId('trouble').hidden) showTrouble();
  }

  return { prepare, show, blank, located, refresh, random, get shown() { return visit; } };
})();
