// Says so when an Ajax call fails, which would otherwise look as if nothing had been clicked.
document.addEventListener('DOMContentLoaded', () => {
  const clear = () => document.getElementById('failure')?.remove();

  function show(cause = 'The server failed or is out of reach; please try again.') {
    clear();
    const notice = Object.assign(document.createElement('p'), { id: 'failure', className: 'alert failure' });
    notice.setAttribute('role', 'alert');
    notice.textContent = `That did not work. ${cause} Your typing is kept.`;
    notice.addEventListener('click', clear);
    document.body.append(notice);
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
