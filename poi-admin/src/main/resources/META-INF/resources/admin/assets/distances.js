// Runs the remote command that a button names, with the id of its job or version.
document.addEventListener('click', (event) => {
  const button = event.target.closest('button[data-command]');
  if (button) window[button.dataset.command]([{ name: 'id', value: button.dataset.id }]);
});
