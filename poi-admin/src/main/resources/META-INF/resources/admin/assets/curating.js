// What the pages for places and their history share.
const Curating = (() => {
  'use strict';

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function pin(kind, title) {
    const icon = L.divIcon({ className: `pin ${kind}`, html: element('span'), iconSize: [28, 34], iconAnchor: [14, 34] });
    return L.marker([0, 0], { icon, title, draggable: true, autoPan: true });
  }

  function written(point) {
    const { lat, lng } = point.wrap();
    return `${+lat.toFixed(6)}, ${+lng.toFixed(6)}`;
  }

  function soon(action) {
    let timer;
    return () => {
      clearTimeout(timer);
      timer = setTimeout(action, 250);
    };
  }

  /** The start of the keys under which this browser keeps an editor's unsaved typing in a city. */
  const keptPrefix = form => `riddlewalk.typing ${JSON.stringify([form.dataset.user, form.dataset.city])} `;

  /** The key of a translation's unsaved typing. `ids` are the two languages, the place and the riddle. */
  const translationKey = (form, ids) => `riddlewalk.translating ${JSON.stringify([form.dataset.user, form.dataset.city, ...ids])}`;

  function keptTranslations(form) {
    const prefix = translationKey(form, []).replace(/]$/, ',');
    return Object.keys(localStorage).filter(key => key.startsWith(prefix)).map(key => {
      const [from, to, poiId] = JSON.parse(`[${key.slice(prefix.length)}`);
      return { key, from, to, poiId };
    });
  }

  /** The key under which this tab keeps how the city's places were last searched, sorted and paged. */
  const searchKey = form => `riddlewalk.search ${form.dataset.city}`;

  // Calls the listener with the server's callback parameters and the id of what was clicked, once the page is updated.
  const listeners = [];
  document.addEventListener('DOMContentLoaded', () => $(document).on('pfAjaxComplete', (event, xhr, settings) => {
    if (xhr.status === 200 && !xhr.responseXML?.querySelector('error-name')) {
      listeners.forEach(listener => listener(xhr.pfArgs ?? {}, new URLSearchParams(settings.data).get('jakarta.faces.source') ?? ''));
    }
  }));

  return { element, pin, written, soon, keptPrefix, translationKey, keptTranslations, searchKey, afterAjax: listener => listeners.push(listener) };
})();
