// The page's language: its texts, and how it writes numbers.
import { recall, remember } from './storage.js';
import de from './texts/de.js';
import en from './texts/en.js';

const TEXTS = new Map([['en', en], ['de', de]]);

export let language = [recall('language'), ...navigator.languages.map(tag => tag.slice(0, 2)), 'en']
  .find(code => TEXTS.has(code));

export const hasText = key => Object.hasOwn(en, key);

export function t(key, ...values) {
  const text = TEXTS.get(language)[key];
  return typeof text === 'function' ? text(...values) : text;
}

export function switchLanguage() {
  language = language === 'en' ? 'de' : 'en';
  remember('language', language);
  translatePage();
}

export function translatePage() {
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll('[data-text]')) element.textContent = t(element.dataset.text);
  for (const element of document.querySelectorAll('[data-label]')) {
    element.ariaLabel = t(element.dataset.label);
    if (element.matches('button')) element.title = element.ariaLabel;
    if (element.matches('input')) element.placeholder = element.ariaLabel;
  }
}

export const number = (value, digits = 0) =>
  value.toLocaleString(language, { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const distance = meters =>
  meters < 995 ? `${Math.round(meters / 10) * 10}\u00a0m` : `${number(meters / 1000, 1)}\u00a0km`;

export function duration(minutes) {
  const whole = Math.max(1, Math.round(minutes));
  if (whole < 120) return `${whole}\u00a0min`;
  return `${Math.floor(whole / 60)}\u00a0h${whole % 60 ? ` ${whole % 60}\u00a0min` : ''}`;
}
