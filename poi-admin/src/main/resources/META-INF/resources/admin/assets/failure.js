// Says so when an Ajax call fails, which would otherwise look as if nothing had been clicked.
document.addEventListener('DOMContentLoaded', () => {
  let pressed;
  document.addEventListener('click', ({ target }) => (pressed = target.closest('button')), true);

  function clear() {
    document.getElementById('failure')?.remove();
    document.body.style.removeProperty('--failure-room');
  }

  const isPinned = element => element !== null && (/sticky|fixed/.test(getComputedStyle(element).position) || isPinned(element.parentElement));

  /** It stands at the bottom, where the page grows to scroll clear of it, unless a bar or a dialog has buttons there. */
  function keepClearOfButtons(notice) {
    const box = notice.getBoundingClientRect();
    const covers = button => {
      const { top, bottom, left, right } = button.getBoundingClientRect();
      return bottom > box.top && top < box.bottom && right > box.left && left < box.right;
    };
    const bars = [...document.querySelectorAll('button')].filter(button => !button.closest('.sidebar') && covers(button) && isPinned(button));
    if (bars.length > 0) {
      notice.classList.add('above');
      return;
    }
    document.body.style.setProperty('--failure-room', `${box.height + 16}px`);
    if (pressed && covers(pressed)) scrollBy(0, pressed.getBoundingClientRect().bottom - box.top + 8);
  }

  function show(cause = 'The server failed or is out of reach; please try again.') {
    clear();
    const notice = Object.assign(document.createElement('p'), { id: 'failure', className: 'alert failure' });
    notice.setAttribute('role', 'alert');
    notice.textContent = `That did not work. ${cause} Your typing is kept.`;
    notice.addEventListener('click', clear);
    document.body.append(notice);
    keepClearOfButtons(notice);
  }

  $(document).on('pfAjaxError', (event, xhr) => {
    if (xhr.statusText === 'abort') return;
    show(xhr.getResponseHeader('Content-Type')?.includes('problem+json') ? JSON.parse(xhr.responseText).detail : undefined);
    // After a failure, PrimeFaces leaves the button disabled for good.
    for (const button of document.querySelectorAll('button.ui-state-loading')) {
      PrimeFaces.buttonEndAjaxDisabled(PrimeFaces.getWidgetById(button.id), $(button));
    }
  });

  $(document).on('pfAjaxSuccess', (event, xhr) => {
    const error = xhr.responseXML?.querySelector('error-name')?.textContent;
    if (error?.includes('ViewExpired')) location.reload();
    else if (error) show();
    else clear();
  });
});
