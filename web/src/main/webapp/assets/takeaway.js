// A tour to take along: as a link, a GPX file or a sheet of paper.
import * as api from './api.js';
import { byId, el, fill } from './dom.js';
import { stepList } from './guide-view.js';
import { t } from './language.js';
import { figure } from './pictures.js';
import { tags } from './themes.js';
import { legText, summary } from './tour-view.js';

/** A featured tour's link tells nothing of the walker. */
export async function share({ featured }) {
  const note = t(featured ? 'featured.shareNote' : 'share.note');
  const url = location.href;
  byId('shared').hidden = false;
  byId('link').value = url;
  byId('link').select();
  byId('share-note').textContent = note;
  try {
    if (navigator.share) {
      await navigator.share({ title: document.title, url });
    } else {
      await navigator.clipboard.writeText(url);
      byId('share-note').textContent = `${t('share.copied')} ${note}`;
    }
  } catch {
    // Cancelled or not allowed. The link is on the page to copy by hand.
  }
}

export async function downloadGpx({ city, request }) {
  const href = URL.createObjectURL(await api.gpx(city.id, request));
  el('a', { href, download: `riddlewalk-${city.id}.gpx` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Fills the sheet that takes the page's place in print. */
export function prepareSheet({ city, tour, featured }) {
  fill(byId('sheet'),
    el('h1', {}, `${featured?.name ?? 'Riddlewalk'} · ${city.name}`),
    el('p.lead', {}, summary(tour)),
    el('ol', {}, tour.stops.map((stop, i) => el('li', {},
      el('h2', {}, stop.name),
      el('p.note', {}, `${legText(tour.legs[i])} · ${stop.lat.toFixed(5)}, ${stop.lon.toFixed(5)}`),
      stepList(tour.legs[i]),
      tags(city, stop),
      el('p.question', {}, stop.riddle.question),
      figure(stop.riddle.picture, { loading: 'lazy' }),
      stop.riddle.choices || stop.riddle.kind === 'check-in'
        ? el('ul', {}, (stop.riddle.choices ?? [t('play.found')]).map(choice => el('li', {}, choice)))
        : el('p.blank', {}, t('play.answer'))))),
    el('div.last-leg', {}, el('p', {}, el('b', {}, t('play.finish')), ` · ${legText(tour.legs.at(-1))}`), stepList(tour.legs.at(-1))),
    city.notice && el('p.note', {}, city.notice));
}
