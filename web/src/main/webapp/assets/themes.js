// A city's categories, as the walker sees them.
import { el } from './dom.js';
import { language, t } from './language.js';

export function theme(city, id) {
  const { labels = {}, colour = '#0f6466' } = city.categories.find(category => category.id === id) ?? {};
  return { colour, label: [language, ...city.languages].map(code => labels[code]).find(Boolean) ?? id };
}

export const badge = (city, stop, text) =>
  el('span.pin', { vars: { colour: theme(city, stop.riddle.category).colour } }, text);

export function tags(city, { riddle, prominence }) {
  const { colour, label } = theme(city, riddle.category);
  return el('p.tags', {},
    el('span.tag', { vars: { colour } }, label), ' ',
    [t(`difficulty.${riddle.difficulty}`), prominence !== 'standard' && t(`prominence.one.${prominence}`)].filter(Boolean).join(' · '));
}
