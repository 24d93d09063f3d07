// Draws the listed closures and the new one. The page holds all state, since Ajax replaces the form and the list.
document.addEventListener('map:ready', ({ target, detail: { map } }) => {
  const byId = id => document.getElementById(id);
  const page = target.closest('.closures');
  const layer = L.layerGroup().addTo(map);
  const corner = L.divIcon({ className: 'corner', iconSize: [16, 16] });
  const drawn = () => JSON.parse(byId('new:points').value || '[]');
  const point = ({ lat, lng }) => ({ lat: +lat.toFixed(7), lon: +lng.toFixed(7) });

  function outline({ area, points }, color) {
    const style = { color, weight: area ? 2.5 : 8, opacity: 0.8, fillOpacity: 0.25, interactive: false };
    return (area ? L.polygon : L.polyline)(points, style).addTo(layer);
  }

  function hint(area, count) {
    if (count >= (area ? 3 : 2)) return `${count} points. Add more, or drag one to move it.`;
    return area ? 'Click the corners of the area, in order.' : 'Click along the way, at its ends and at each bend.';
  }

  function redraw() {
    layer.clearLayers();
    for (const { dataset } of page.querySelectorAll('[data-shape]')) {
      outline(JSON.parse(dataset.shape), dataset.begun === 'true' ? '#c0392b' : '#d98a00');
    }
    const [area, points] = [byId('new:shape').value === 'area', drawn()];
    if (points.length > 1) outline({ area, points }, '#0b3b3c');
    points.forEach((at, index) => L.marker(at, { icon: corner, draggable: true, keyboard: false })
      .on('dragend', ({ target: marker }) => change(points.with(index, point(marker.getLatLng().wrap()))))
      .addTo(layer));
    byId('drawing-hint').textContent = hint(area, points.length);
    byId('undo-point').disabled = byId('clear-points').disabled = !points.length;
  }

  function change(points) {
    byId('new:points').value = JSON.stringify(points);
    redraw();
  }

  const add = at => change([...drawn(), point(at.wrap())]);
  map.doubleClickZoom.disable();
  map.on('click', ({ latlng }) => add(latlng));
  map.on('point:click', ({ point: place }) => add(L.latLng(place)));
  target.addEventListener('keydown', event => event.key === 'Enter' && event.target === target && add(map.getCenter()));
  byId('undo-point').addEventListener('click', () => change(drawn().slice(0, -1)));
  byId('clear-points').addEventListener('click', () => change([]));
  page.addEventListener('change', redraw);
  page.addEventListener('click', event => {
    const row = event.target.closest('.show')?.closest('[data-shape]');
    if (!row) return;
    map.fitBounds(L.latLngBounds(JSON.parse(row.dataset.shape).points), { padding: [60, 60], maxZoom: 18 });
    target.scrollIntoView({ block: 'nearest' });
  });
  new MutationObserver(redraw).observe(page.querySelector('.stack'), { childList: true, subtree: true });
  redraw();
});
