// Where the links do not all fit, as on a phone, brings the open page's link into view.
document.addEventListener('DOMContentLoaded', () => {
  const links = document.querySelector('.sidebar nav');
  const current = links?.querySelector('[aria-current=page]');
  if (!current) return;
  const [frame, link] = [links, current].map(each => each.getBoundingClientRect());
  links.scrollBy(link.x - frame.x - (frame.width - link.width) / 2, link.y - frame.y - (frame.height - link.height) / 2);
});
