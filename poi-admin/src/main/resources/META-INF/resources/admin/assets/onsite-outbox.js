// Keeps an editor's visits in this browser, photos included, until the server has confirmed them. See the class Visit.
// A visit's state is "open" until it is saved, then "waiting"; the server may send it back as "refused", "clash" or "deleted".
const Outbox = (() => {
  'use strict';
  const RETRY_MILLIS = 15_000;
  // The server deletes an upload that no place takes up within some days.
  const UPLOAD_HOLDS_MILLIS = 24 * 3600_000;
  const visits = new Map();
  const photos = new Map();
  const status = { failure: null, sending: false, kept: true, otherCities: [] };
  let user, city, listener, database, timer;

  const done = request => new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
    request.onerror = request.onabort = () => reject(request.error);
  });

  function connect() {
    const opening = indexedDB.open('riddlewalk.onsite');
    opening.onupgradeneeded = () => ['visits', 'photos'].forEach(name => opening.result.createObjectStore(name));
    return done(opening);
  }

  /** Safari drops the connection while the camera is in front, so a failed write is tried on a new one. */
  async function write(change, again = true) {
    try {
      database ??= await connect();
      const transaction = database.transaction(['visits', 'photos'], 'readwrite');
      change(transaction.objectStore('visits'), transaction.objectStore('photos'));
      await done(transaction);
    } catch {
      database = undefined;
      if (again) return write(change, false);
      status.kept = false;
      listener.changed();
    }
  }

  const address = visit => [user, city, visit.key];

  function keep(visit) {
    visits.set(visit.key, visit);
    return write(store => visits.has(visit.key) && store.put(visit, address(visit)));
  }

  /** As bytes, and apart from the visit, which is written anew with every letter typed. Null takes the photo back. */
  async function keepPhoto(visit, file) {
    const photo = file && { type: file.type, bytes: await file.arrayBuffer() };
    photos.set(visit.key, photo);
    visit.uploadedAt = 0;
    await write((_, store) => store.put(photo, address(visit)));
  }

  function photoOf(visit) {
    const photo = photos.get(visit.key);
    return photo ? new Blob([photo.bytes], { type: photo.type }) : null;
  }

  function forget(visit) {
    visits.delete(visit.key);
    photos.delete(visit.key);
    return write((...stores) => stores.forEach(store => store.delete(address(visit))));
  }

  async function sendOne(visit) {
    const { edition } = visit;
    // The editor may take it up again while it is on its way.
    const untouched = () => visit.edition === edition && visits.has(visit.key);
    let repeated = true;
    try {
      if (photos.get(visit.key) && Date.now() - visit.uploadedAt > UPLOAD_HOLDS_MILLIS) {
        const { url } = await Calls.send('picture', city, photoOf(visit));
        if (!untouched()) return;
        visit.mine.picture.url = url;
        visit.uploadedAt = Date.now();
      }
      const mine = structuredClone(visit.mine);
      repeated = JSON.stringify(visit.tried.at(-1)) === JSON.stringify(mine);
      if (!repeated) visit.tried.push(mine);
      const { base, tried, overruled, yielding, checkedAtMillis } = visit;
      await keep(visit);
      const { place, clashes } = await Calls.send('visit', city, { base, tried, mine, overruled, yielding, checkedAtMillis });
      if (place && clashes.length === 0) {
        if (untouched()) await forget(visit);
        listener.stored(place);
        return;
      }
      if (untouched()) Object.assign(visit, { state: place ? 'clash' : 'deleted', theirs: place, clashes });
    } catch (failure) {
      if (failure.kind !== 'refused') throw failure;
      if (untouched()) Object.assign(visit, { state: 'refused', refusal: failure.message });
    }
    // The server has answered that it did not store this version.
    if (!repeated) visit.tried.pop();
    if (visits.has(visit.key)) await keep(visit);
  }

  const waiting = () => [...visits.values()].filter(visit => visit.state === 'waiting');

  /** Sends what waits, and fetches the places. It repeats itself until both have worked. */
  async function sync() {
    if (status.sending) return;
    clearTimeout(timer);
    status.sending = true;
    listener.changed();
    let failure = null;
    for (const visit of waiting()) {
      // A visit on which the server fails must not hold up the others.
      if (visit.state === 'waiting' && (!failure || failure.kind === 'server')) await sendOne(visit).catch(met => (failure = met));
    }
    try {
      listener.listed(await Calls.send('places', city));
    } catch (met) {
      failure ??= met;
    }
    Object.assign(status, { failure, sending: false });
    listener.changed();
    if (failure || waiting().length > 0) timer = setTimeout(sync, failure ? RETRY_MILLIS : 0);
  }

  async function load() {
    database = await connect();
    const store = name => database.transaction(name).objectStore(name);
    const keys = (await done(store('visits').getAllKeys())).filter(([owner]) => owner === user);
    status.otherCities = [...new Set(keys.map(key => key[1]).filter(id => id !== city))];
    for (const key of keys.filter(each => each[1] === city)) {
      const visit = await done(store('visits').get(key));
      photos.set(key[2], await done(store('photos').get(key)));
      if (visit) visits.set(key[2], visit);
    }
  }

  /** The listener hears of the places (listed), of one that was stored (stored), and of anything else (changed). */
  async function open(forUser, forCity, heard) {
    [user, city, listener] = [forUser, forCity, heard];
    await load().catch(() => (status.kept = false));
    addEventListener('online', sync);
    document.addEventListener('visibilitychange', () => document.hidden || sync());
    addEventListener('beforeunload', event => !status.kept && visits.size > 0 && event.preventDefault());
    sync();
  }

  const begin = (key, base, mine) => (
    { key, base, mine, tried: [], overruled: null, yielding: false, checkedAtMillis: null, uploadedAt: 0, state: 'open', edition: 0 });

  return { open, begin, visits, status, keep, keepPhoto, photoOf, forget, waiting, sync };
})();
