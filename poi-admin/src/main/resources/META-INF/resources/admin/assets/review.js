// The queue of drafted riddles: its keys, and the map that follows it.
'use strict';
document.addEventListener('map:ready', ({ detail: { map } }) => {
  const form = document.getElementById('review');
  const shown = () => document.getElementById('shown');
  const fields = () => [...form.querySelectorAll('.typing :is(input, textarea)')];
  const pin = Curating.pin('place', 'The place');
  let drafted = [];
  let shownId;

  const actions = {
    a: () => acceptDraft(),
    c() {
      form.classList.add('changing');
      fields()[0]?.focus();
    },
    d: () => dropDraft(),
    l: () => skipDraft(),
    u: () => undoDraft(),
  };

  function act(key) {
    // A second press must not decide a riddle that nobody has seen yet.
    if (PrimeFaces.ajax.Queue.isEmpty() && (shown() || key === 'u')) actions[key]();
  }

  function follow() {
    const riddle = shown()?.dataset;
    if (riddle?.id === shownId) return;
    shownId = riddle?.id;
    drafted = fields().map(field => field.value);
    form.classList.remove('changing');
    if (!riddle) return;
    map.invalidateSize().setView([+riddle.lat, +riddle.lon], 17, { animate: false });
    pin.setLatLng([+riddle.lat, +riddle.lon]).addTo(map).dragging.disable();
  }

  form.addEventListener('click', ({ target }) => {
    const button = target.closest('[data-key]');
    if (button) act(button.dataset.key);
  });
  form.addEventListener('submit', event => event.preventDefault());
  document.addEventListener('keydown', event => {
    const key = event.key.toLowerCase();
    const command = event.ctrlKey || event.metaKey;
    const typing = event.target.matches('textarea, input[type=text]');
    if (event.repeat || event.altKey) return;
    if (command && key === 'enter') {
      act('a');
    } else if (key === 'escape') {
      fields().forEach((field, at) => { field.value = drafted[at]; });
      form.classList.remove('changing');
      event.target.blur();
    } else if (!command && !typing && Object.hasOwn(actions, key)) {
      act(key);
    } else {
      return;
    }
    event.preventDefault();
  });
  Curating.afterAjax(follow);
  follow();
});
