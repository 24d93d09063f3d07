// The measures of two tours side by side.
import { byId, el, fill } from './dom.js';
import { distance, number, t } from './language.js';

const percent = share => `${number(share * 100)}\u00a0%`;
const MEASURES = {
  stops: ({ stops }) => stops.length,
  walk: ({ summary }) => distance(summary.walkingMeters),
  timeUse: ({ summary }) => percent(summary.timeUse),
  legCv: ({ summary }) => percent(summary.legCv),
  doubleBack: ({ summary }) => percent(summary.doubleBack),
  coverage: ({ summary }) => percent(summary.coverage),
  penalty: ({ summary }) => number(summary.penalty, 2),
};

export function showMeasures(tours) {
  fill(byId('measures'),
    el('thead', {}, el('tr', {}, el('td'), tours.map(({ strategy }) => el(`th.${strategy}`, { scope: 'col' }, strategy)))),
    el('tbody', {}, Object.entries(MEASURES).map(([name, measure]) => el('tr', {},
      el('th', { scope: 'row' }, t(`compare.${name}`)), tours.map(tour => el('td', {}, measure(tour)))))));
}
