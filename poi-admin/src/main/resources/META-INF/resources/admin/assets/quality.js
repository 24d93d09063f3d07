// Draws the squares, the places, and a numbered pin for each opening that the list below the map names.
document.addEventListener('map:ready', ({ target, detail: { map } }) => {
  const holder = target.closest('[data-backdrop]');
  const { squares, places, view, reachMeters } = JSON.parse(holder.dataset.backdrop);
  for (const [southWest, northEast, fillColor, verdict, stops] of squares) {
    L.rectangle([southWest, northEast], { color: '#fff', weight: 0.6, fillColor, fillOpacity: 0.45 })
      .bindPopup(`${verdict}: ${stops === 1 ? '1 square' : `${stops} squares`} with a place within a walk of ${reachMeters} m`)
      .addTo(map);
  }
  for (const place of places) {
    L.circleMarker(place, { radius: places.length > 500 ? 1.3 : 2.4, stroke: false, fillColor: '#172a2b', fillOpacity: 0.75, interactive: false }).addTo(map);
  }
  for (const { dataset: { number, lat, lon }, firstElementChild: link, textContent } of holder.querySelectorAll('.openings li')) {
    const icon = L.divIcon({ className: 'opening', html: number, iconSize: [26, 26] });
    L.marker([+lat, +lon], { icon, title: textContent.trim() }).bindPopup(link.cloneNode(true)).addTo(map);
  }
  map.options.zoomSnap = 0.1;
  if (view) map.fitBounds([[view.south, view.west], [view.north, view.east]], { maxZoom: 16, animate: false });
});
