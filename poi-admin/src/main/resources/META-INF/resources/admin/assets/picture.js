// The picture of a place or a riddle: an upload fills in the form's address field, and Save stores it with the rest.
'use strict';
document.addEventListener('DOMContentLoaded', () => {
  const CURES = { login: 'Reload the page and log in; your typing is kept.', server: 'Try again.', offline: 'Try again when it is back.' };
  const address = widget => widget.querySelector('[data-field=picture_url]');
  const button = (widget, name) => widget.querySelector(`[data-picture=${name}]`);

  function say(widget, text, refused = false) {
    const status = widget.querySelector('[role=status]');
    status.textContent = text;
    status.classList.toggle('refused', refused);
  }

  function show(widget) {
    const url = address(widget).value.trim();
    const uploaded = /^\/api\/v1\/pictures\/[0-9a-f]{64}\.jpg$/.test(url);
    const image = widget.querySelector('img');
    widget.classList.toggle('uploaded', uploaded);
    image.hidden = !uploaded && !(widget.dataset.otherHosts === 'true' && /^https?:\/\/\S+$/i.test(url));
    image.onerror = () => {
      image.hidden = true;
      say(widget, uploaded ? 'This server lacks the picture; upload it again.' : 'No picture loads from this address.', true);
    };
    if (!image.hidden) image.src = url;
    button(widget, 'choose').lastChild.textContent = url ? 'Upload another' : 'Upload a picture';
    button(widget, 'address').hidden = url !== '';
    button(widget, 'remove').hidden = url === '';
  }

  function fill(input, value) {
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  async function upload(widget, file) {
    // An Ajax call may render the form anew meanwhile.
    const section = widget.closest('[data-section]').dataset.section;
    const present = () => document.querySelector(`[data-section="${CSS.escape(section)}"] .picture-field`);
    say(widget, 'Uploading…');
    try {
      const url = await Calls.sendPicture(widget.closest('[data-city]').dataset.city, file);
      if (!present()) return;
      fill(address(present()), url);
      present().classList.remove('open');
      show(present());
      say(present(), 'Uploaded. Check its credit and description, and save.');
    } catch (failure) {
      if (present()) say(present(), `${failure.message} ${CURES[failure.kind] ?? ''}`, true);
    }
  }

  document.addEventListener('click', ({ target }) => {
    const action = target.closest('[data-picture]')?.dataset.picture;
    if (!action) return;
    const widget = target.closest('.picture-field');
    if (action === 'address') {
      widget.classList.add('open');
      address(widget).focus();
    } else if (action === 'remove') {
      widget.querySelectorAll('[data-field]').forEach(input => fill(input, ''));
      widget.classList.remove('open');
      say(widget, '');
      show(widget);
      button(widget, 'choose').focus();
    } else {
      const chooser = widget.querySelector('[type=file]');
      if (action === 'camera') chooser.setAttribute('capture', 'environment');
      else chooser.removeAttribute('capture');
      chooser.click();
    }
  });

  // Emptying the last field must not fold it away under the cursor.
  document.addEventListener('focusin', ({ target }) => {
    if (target.matches('.picture-field:not(.uploaded) .picture-words input')) target.closest('.picture-field').classList.add('open');
  });

  // Choosing a file changes nothing in the form until it is uploaded.
  document.addEventListener('input', event => event.target.matches('.picture-field [type=file]') && event.stopPropagation(), true);

  document.addEventListener('change', ({ target }) => {
    const widget = target.closest('.picture-field');
    if (!widget) return;
    if (target === address(widget)) {
      say(widget, '');
      show(widget);
    } else if (target.files?.length) {
      upload(widget, target.files[0]);
      target.value = '';
    }
  });

  const showAll = () => document.querySelectorAll('.picture-field').forEach(show);
  $(document).on('pfAjaxComplete', showAll);
  showAll();
});
