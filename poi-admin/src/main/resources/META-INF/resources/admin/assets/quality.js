// Draws each sample tour's square, and the published places, under the dots of the map.
document.addEventListener('map:ready', ({ target, detail: { map } }) => {
  const { squares, places } = JSON.parse(target.closest('[data-backdrop]').dataset.backdrop);
  for (const place of places) {
    L.circleMarker(place, { radius: 1.6, stroke: false, fillColor: '#172a2b', fillOpacity: 0.55, interactive: false })
      .addTo(map).bringToBack();
  }
  const all = L.latLngBounds([]);
  for (const { bounds: { south, west, north, east }, colour } of squares) {
    const corners = [[south, west], [north, east]];
    L.rectangle(corners, { color: '#fff', weight: 1, fillColor: colour, fillOpacity: 0.22, interactive: false })
      .addTo(map).bringToBack();
    all.extend(corners);
  }
  map.options.zoomSnap = 0.1;
  if (all.isValid()) map.fitBounds(all, { padding: [12, 12], maxZoom: 17, animate: false });
});
