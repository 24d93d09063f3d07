// The editor of a featured tour. The server holds the tour: this sends it each change, and draws what comes back.
document.addEventListener('map:ready', ({ target, detail: { map } }) => {
  const MOST_FOUND = 6;
  const byId = id => document.getElementById(id);
  const form = byId('tour');
  const layer = L.featureGroup().addTo(map);
  const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
  const places = JSON.parse(target.dataset.points).map(place => ({ ...place, key: plain(place.label) }));
  const fixed = () => byId('tour:fixed').value === 'true';
  let armed;

  function element(tag, className, textContent) {
    return Object.assign(document.createElement(tag), { className, textContent });
  }

  /** Ajax replaces the control that was used, so the focus goes to its successor. */
  async function send(values, command = changeTour) {
    await command(Object.entries(values).map(([name, value]) => ({ name, value }))).catch(() => {});
    redraw();
    if (document.activeElement !== document.body) return;
    const row = [...form.querySelectorAll('[data-poi]')].find(({ dataset }) => dataset.poi === values.poi);
    (row?.querySelector(`[data-change="${values.change}"]`) ?? byId(values.from))?.focus({ preventScroll: true });
  }

  function arm(what) {
    armed = what === 'stop' && !fixed() ? 'start' : what;
    for (const button of byId('arming').children) button.ariaPressed = String(button.dataset.arm === armed);
    byId('arming').firstElementChild.hidden = !fixed();
  }

  /** Takes a place, or a bare point for the start or the finish. */
  function choose({ id, lat, lon }) {
    if (armed !== 'stop') send({ change: armed, lat, lon });
    else if (id) send({ change: 'stop', poi: id });
    arm('stop');
  }

  const pointOf = ({ lat, lng }) => ({ lat: lat.toFixed(6), lon: lng.toFixed(6) });

  function pin(at, text, kind, options = { interactive: false }) {
    const html = element('span', `pin ${kind}`, text);
    html.ariaHidden = 'true';
    return L.marker(at, { icon: L.divIcon({ html, className: '', iconSize: [26, 26] }), keyboard: false, ...options }).addTo(layer);
  }

  function redraw() {
    const { path, visits, stops, ...ends } = JSON.parse(byId('drawing').dataset.drawing);
    layer.clearLayers();
    if (path.length) L.polyline(path, { color: '#0f6466', weight: 5, interactive: false }).addTo(layer);
    stops.forEach((stop, i) => pin(stop.position, i + 1, visits.some(visit => visit.poiId === stop.poiId) ? '' : 'left-out'));
    visits.forEach((visit, i) => (visit.standIn ? pin(visit.position, '+', 'stand-in') : !stops.length && pin(visit.position, i + 1, '')));
    for (const [change, at] of Object.entries(ends)) {
      pin(at, change === 'start' ? 'A' : 'B', 'end', { draggable: true })
        .on('dragend', ({ target: marker }) => send({ change, ...pointOf(marker.getLatLng().wrap()) }));
    }
    for (const select of form.querySelectorAll('[data-chosen]')) select.value = select.dataset.chosen;
    arm(armed ?? 'stop');
  }

  function search() {
    const words = plain(byId('find').value).split(/\s+/).filter(Boolean);
    const found = words.length ? places.filter(({ key }) => words.every(word => key.includes(word))) : [];
    found.sort((a, b) => a.key.indexOf(words[0]) - b.key.indexOf(words[0]) || a.key.length - b.key.length);
    byId('found').replaceChildren(...found.slice(0, MOST_FOUND).map(place => Object.assign(element('button', '', place.label), {
      type: 'button',
      onclick() {
        choose(place);
        map.panInside(place, { padding: [40, 40] });
        byId('find').value = '';
        byId('find').focus();
        search();
      },
    })));
    if (words.length && !found.length) byId('found').append(element('p', 'note', 'No published place has that name.'));
  }

  map.on('point:click', ({ point }) => choose(point));
  map.on('click', ({ latlng }) => choose(pointOf(latlng.wrap())));
  byId('find').addEventListener('input', search);
  form.addEventListener('keydown', event => {
    if (event.key !== 'Enter' || !event.target.matches('input')) return;
    // Enter would save a tour that is half made.
    event.preventDefault();
    if (event.target.id === 'find') byId('found').querySelector('button')?.click();
    else event.target.dispatchEvent(new Event('change', { bubbles: true }));
  });
  form.addEventListener('click', event => {
    const button = event.target.closest('button');
    if (button?.dataset.change) send({ change: button.dataset.change, poi: button.closest('[data-poi]')?.dataset.poi ?? '', from: 'find' });
    if (!button?.dataset.arm) return;
    arm(button.dataset.arm);
    byId('find').focus();
  });
  form.addEventListener('change', ({ target: field }) => {
    if (field.id === 'tour:fixed') armed = 'stop';
    if (field.dataset.change) send({ change: 'riddle', poi: field.closest('[data-poi]').dataset.poi, riddle: field.value });
    // Wishes stay as they are on the page, or an answer would undo what was ticked while it was on its way.
    else if (field.closest('fieldset') || field.id === 'tour:minutes') send({}, changeWishes);
    else if (field.closest('.route, .preview')) send({ from: field.id });
  });
  redraw();
  if (layer.getLayers().length) map.fitBounds(layer.getBounds(), { padding: [50, 50], maxZoom: 17, animate: false });
});
