// The list of proposed places: its ticks, their count, and their dots on the map.
'use strict';
function showOutcome() {
  document.getElementById('offer').classList.toggle('none', !!document.querySelector('.ending'));
  document.getElementById('add').disabled = false;
  document.querySelector('.ending a')?.focus();
}

document.addEventListener('map:ready', ({ target, detail: { map, show, fit } }) => {
  const points = JSON.parse(target.dataset.points);
  const boxes = [...document.querySelectorAll('#offer li input')];
  const all = document.getElementById('all');
  const add = document.getElementById('add');

  function count() {
    const ticked = boxes.filter(box => box.checked).length;
    document.getElementById('count').textContent = `${ticked} of ${boxes.length} ticked`;
    all.checked = ticked === boxes.length;
    all.indeterminate = ticked > 0 && !all.checked;
    show(points.map((point, at) => boxes[at].checked ? point : { ...point, colour: '#a9b7b5' }));
  }

  boxes.forEach(box => { box.checked = box.dataset.ticked === 'true'; });
  show(points.filter((point, at) => boxes[at].checked));
  fit();
  count();

  document.getElementById('offer').addEventListener('change', ({ target: changed }) => {
    if (changed === all) boxes.forEach(box => { box.checked = all.checked; });
    count();
  });
  map.on('point:click', ({ point }) => {
    const box = boxes.find(each => each.value === point.id);
    box.closest('li').scrollIntoView({ block: 'center' });
    box.focus({ preventScroll: true });
  });
  add.addEventListener('click', () => {
    add.disabled = true;
    addTicked([{ name: 'ticks', value: boxes.map(box => +box.checked).join('') }]);
  });
});
