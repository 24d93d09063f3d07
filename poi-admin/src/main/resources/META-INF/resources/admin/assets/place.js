// The page of one place: its pins, its hours, and the typing that must outlive a reload or an expired session.
'use strict';
document.addEventListener('map:ready', ({ detail: { map } }) => {
  const { pin, written, soon, keptPrefix, searchKey, afterAjax } = Curating;
  const form = document.getElementById('editor');
  const input = name => document.getElementById(`editor:${name}`);
  const state = () => document.getElementById('state').dataset;
  const pins = { position: pin('place', 'The place'), entrance: pin('entrance', 'The entrance') };
  let key = keptPrefix(form) + state().id;
  const faults = new FieldFaults(form);

  const isChoice = riddle => riddle.querySelector('[data-field=kind]').value === 'choice';
  const drawChoices = () => [...form.querySelectorAll('.riddle:has(.choices:empty)')].filter(isChoice).forEach(riddle => new ChoiceTable(riddle));

  function keep() {
    const sections = new Map();
    for (const field of form.querySelectorAll('[data-field]')) {
      const id = field.closest('[data-section]').dataset.section;
      if (!sections.has(id)) sections.set(id, { id, fields: {} });
      sections.get(id).fields[field.dataset.field] = field.type === 'checkbox' ? field.checked : field.value;
    }
    const kept = { base: JSON.parse(state().base), typed: { sections: [...sections.values()] } };
    localStorage.setItem(key, JSON.stringify({ name: state().name, kept }));
    form.classList.add('changed');
  }

  function forget() {
    localStorage.removeItem(key);
    form.classList.remove('changed');
  }

  function showPins() {
    for (const [name, marker] of Object.entries(pins)) {
      const degrees = input(name).value.match(/^\s*(-?\d+(?:\.\d+)?)[,;\s]+(-?\d+(?:\.\d+)?)\s*$/);
      if (degrees) marker.setLatLng([+degrees[1], +degrees[2]]).addTo(map);
      else marker.remove();
    }
    const toggle = document.getElementById('toggle-entrance');
    toggle.textContent = input('entrance').value ? 'Remove the entrance' : 'Mark an entrance';
    toggle.hidden = !map.hasLayer(pins.position);
  }

  function centre() {
    if (map.hasLayer(pins.position)) map.setView(pins.position.getLatLng(), Math.max(16, map.getZoom()), { animate: false });
  }

  function put(name, point) {
    input(name).value = point ? written(point) : '';
    input(name).dispatchEvent(new Event('change', { bubbles: true }));
    showPins();
    keep();
  }

  Object.entries(pins).forEach(([name, marker]) => marker.on('dragend', () => put(name, marker.getLatLng())));
  map.on('click', ({ latlng }) => map.hasLayer(pins.position) || put('position', latlng));

  const hoursTyped = soon(() => checkHours());
  form.addEventListener('input', ({ target }) => {
    if (target.dataset.field === 'kind') {
      target.closest('.riddle').querySelector('.choices').replaceChildren();
      drawChoices();
    }
    keep();
    showPins();
    if (target === input('hours')) hoursTyped();
    if (target === input('position')) centre();
    if (!input('notice').querySelector('.refused')) input('notice').replaceChildren();
  });
  form.addEventListener('click', ({ target }) => {
    if (target.id === 'toggle-entrance') {
      const beside = map.layerPointToLatLng(map.latLngToLayerPoint(pins.position.getLatLng()).add([36, 12]));
      put('entrance', input('entrance').value ? null : beside);
    } else if (target.id === 'discard') {
      forget();
      location.reload();
    }
  });

  afterAjax(({ saved, preview, faults: found }, source) => {
    drawChoices();
    if (saved) {
      forget();
      key = keptPrefix(form) + saved;
      history.replaceState(null, '', `?${new URLSearchParams({ city: form.dataset.city, id: saved })}`);
      document.querySelector('h1').textContent = state().name;
      document.title = `${state().name} · Riddlewalk`;
    } else if (form.classList.contains('changed') || /:(add-riddle|remove|recover)$/.test(source)) {
      keep();
    }
    showPins();
    if (source === 'editor:save') faults.set(JSON.parse(found ?? '[]'));
    else faults.show();
    if (preview) PF('preview').show();
    if (source === 'editor:recover') centre();
    if (source === 'editor:add-riddle') [...form.querySelectorAll('.riddle')].at(-1).querySelector('textarea').focus();
    if (source === 'editor:save' && input('conflict')) scrollTo(0, 0);
  });

  const search = sessionStorage.getItem(searchKey(form));
  if (search?.includes('city=')) document.querySelectorAll('#all-places, .sidebar nav [href*="/pois?"]').forEach(link => { link.search = search; });
  drawChoices();
  showPins();
  centre();
  const earlier = localStorage.getItem(key);
  if (earlier) {
    const { kept } = JSON.parse(earlier);
    // A spot just clicked on the map is meant, even if another new place was left unsaved.
    const clicked = new URLSearchParams(location.search).get('at');
    if (clicked && performance.getEntriesByType('navigation')[0].type === 'navigate') kept.typed.sections[0].fields.position = clicked;
    $(() => recoverTyping([{ name: 'kept', value: JSON.stringify(kept) }]));
  }
});
