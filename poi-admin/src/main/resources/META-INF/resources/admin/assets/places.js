// The table of places: its filters, its selection and its map.
'use strict';
document.addEventListener('map:ready', ({ detail: { map, show, fit } }) => {
  const { element, pin, written, soon, keptPrefix, keptTranslations, searchKey, afterAjax } = Curating;
  const form = document.getElementById('places');
  const byId = id => document.getElementById(id);
  const editorLink = query => `poi?${new URLSearchParams({ city: form.dataset.city, ...query })}`;
  const boxes = () => [...form.querySelectorAll('[name=chosen]')];
  const remember = () => sessionStorage.setItem(searchKey(form), location.search);

  const marker = pin('place', 'Drag to move this place');
  let picked;
  map.on('point:click', ({ point }) => {
    picked = point;
    marker.setLatLng([point.lat, point.lon]).addTo(map);
    marker.bindPopup(element('a', { href: editorLink({ id: point.id }) }, point.label), { offset: [0, -26] }).openPopup();
  });
  marker.on('dragend', () => movePlace([{ name: 'moved', value: picked.id }, { name: 'at', value: written(marker.getLatLng()) }]));
  map.on('click', ({ latlng }) => {
    if (map.hasLayer(marker)) marker.remove();
    else map.openPopup(element('a', { href: editorLink({ at: written(latlng) }) }, 'Add a place here'), latlng);
  });

  function showSelection() {
    const ticked = boxes().filter(box => box.checked).length;
    const total = PF('places').getPaginator().cfg.rowCount;
    const wholePage = ticked > 0 && ticked === boxes().length;
    byId('choose-page').checked = wholePage;
    byId('everything').checked &&= wholePage;
    byId('everything-label').hidden = !wholePage || total === ticked;
    byId('everything-label').lastElementChild.textContent = `All ${total} that match`;
    byId('chosen-count').textContent = `${byId('everything').checked ? total : ticked} selected`;
    byId('bulk').hidden = ticked === 0;
  }

  form.addEventListener('change', ({ target }) => {
    if (target.id === 'choose-page') boxes().forEach(box => { box.checked = target.checked; });
    showSelection();
  });
  byId('places:filters').addEventListener('input', soon(() => filterPlaces()));
  // Enter would press the form's first button, which publishes.
  form.addEventListener('keydown', event => {
    if (event.key === 'Enter' && event.target.matches('input, select')) event.preventDefault();
  });

  afterAjax(({ points, search }, source) => {
    if (search) {
      history.replaceState(null, '', `?${search}`);
      remember();
    }
    if (points) {
      show(JSON.parse(points));
      if (source !== 'places:move') marker.remove();
    }
    if (source === 'places:load' || source === 'places:filter') fit();
    if (source === 'places:filter') PF('places').filter();
    showSelection();
  });

  const prefix = keptPrefix(form);
  for (const key of Object.keys(localStorage).filter(each => each.startsWith(prefix))) {
    const id = key.slice(prefix.length);
    byId('unsaved').append(element('p', { className: 'outcome waiting' }, 'You have unsaved changes to ',
      element('a', { href: editorLink(id ? { id } : {}) }, JSON.parse(localStorage[key]).name), '.'));
  }
  if (keptTranslations(form).length) {
    byId('unsaved').append(element('p', { className: 'outcome waiting' }, 'You have ',
      element('a', { href: `translate?${new URLSearchParams({ city: form.dataset.city })}` }, 'unsaved translations'), '.'));
  }
  remember();
  addEventListener('pageshow', remember);
  $(() => loadPoints());
});
