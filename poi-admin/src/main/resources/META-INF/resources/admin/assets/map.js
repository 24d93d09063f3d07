// Turns every element of the class "map" into a Leaflet map of its data-points. See /WEB-INF/admin/map.xhtml.
// Pages that want more listen for "map:ready", whose detail is { map, show(points), fit() }.
// A listener for the map's "point:click" takes the place of the pop-up.
(() => {
  'use strict';
  const CREDIT = '© OpenStreetMap contributors';
  const maps = new Map();

  // An element, because Leaflet would read a string as HTML.
  function caption(point) {
    const element = document.createElement(point.link ? 'a' : 'span');
    element.textContent = point.label;
    if (point.link) element.href = point.link;
    return element;
  }

  function create(element) {
    const map = L.map(element, { preferCanvas: true, maxZoom: 19, zoomSnap: 0.5, worldCopyJump: true });
    map.attributionControl.setPrefix(false);
    L.control.scale({ imperial: false }).addTo(map);
    import('/assets/background.js').then(({ addBackground }) => {
      if (!element.isConnected) return;
      const showCity = addBackground(map, { tiles: element.dataset.tiles, attribution: CREDIT });
      showCity(element.dataset.city);
    });
    const dots = L.featureGroup().addTo(map);
    dots.on('click', ({ propagatedFrom: dot }) => {
      if (map.listens('point:click')) map.fire('point:click', { point: dot.options.point });
      else map.openPopup(caption(dot.options.point), dot.getLatLng());
    });

    function show(points) {
      const many = points.length > 1000;
      dots.clearLayers();
      for (const point of points) {
        L.circleMarker([point.lat, point.lon], {
          point, radius: many ? 3.5 : 6.5, stroke: !many, weight: 1.5, color: '#fff',
          fillColor: point.colour || '#0f6466', fillOpacity: 0.9, bubblingMouseEvents: false,
        }).addTo(dots);
      }
    }

    function fit() {
      const bounds = dots.getBounds();
      if (bounds.isValid()) map.fitBounds(bounds, { padding: [28, 28], maxZoom: 17, animate: false });
    }

    map.setView([30, 10], 2);
    show(JSON.parse(element.dataset.points || '[]'));
    fit();
    maps.set(element, map);
    element.dispatchEvent(new CustomEvent('map:ready', { bubbles: true, detail: { map, show, fit } }));
  }

  function scan() {
    for (const [element, map] of maps) {
      if (!element.isConnected) {
        maps.delete(element);
        map.remove();
      }
    }
    document.querySelectorAll('.map').forEach(element => maps.has(element) || create(element));
  }

  document.addEventListener('DOMContentLoaded', () => {
    scan();
    new MutationObserver(scan).observe(document.body, { childList: true, subtree: true });
  });
})();
