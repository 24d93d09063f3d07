// Dismisses a finding or brings it back. The server draws the lists anew, so what was unfolded, scrolled and focused is put back.
document.addEventListener('click', async ({ target }) => {
  const button = target.closest('.findings [data-finding]');
  if (!button) return;
  const { id } = button.closest('.findings');
  const all = selector => [...document.getElementById(id).querySelectorAll(selector)];
  const before = new Map(all('[data-fold]').map(fold => [fold.dataset.fold, { open: fold.open, top: fold.querySelector('ul').scrollTop }]));
  const at = all('[data-finding]').indexOf(button);

  const { finding, dismiss } = button.dataset;
  try {
    await judgeFinding([{ name: 'finding', value: finding }, { name: 'dismiss', value: dismiss }]);
  } catch {
    return; // failure.js has said so.
  }

  for (const fold of all('[data-fold]').filter(fold => before.has(fold.dataset.fold))) {
    const { open, top } = before.get(fold.dataset.fold);
    fold.open = open;
    fold.querySelector('ul').scrollTop = top;
  }
  const next = all('[data-finding]')[at];
  const folded = next?.closest('details:not([open])');
  (folded?.querySelector('summary') ?? next)?.focus({ preventScroll: true });
});
