// A planned tour in words: the summary, the chart of legs and the timeline.
import { button, byId, el, fill } from './dom.js';
import { mendings } from './featured.js';
import { warningItems } from './feedback.js';
import { sightsText } from './guide-view.js';
import { distance, duration, t } from './language.js';
import { badge, tags, theme } from './themes.js';

const NO_WALK_METERS = 5;
/** Warnings that tell the walker to change wishes, which a featured tour does not let them. */
const ABOUT_WISHES = /^(preference-.*|time-unused|unknown-id)$/;

/** The time on the city's clock if the tour has one, else the time since its start. */
function clock({ city, tour }, minutes) {
  if (!tour.startTime) return `${Math.floor(Math.round(minutes) / 60)}:${String(Math.round(minutes) % 60).padStart(2, '0')}`;
  return new Date(Date.parse(tour.startTime) + minutes * 60_000)
    .toLocaleTimeString('en-GB', { hour: '2-digit', minute: '2-digit', timeZone: city.timeZone });
}

export function summary({ summary: sums }) {
  return [
    t('tour.summary', distance(sums.walkingMeters), duration(sums.walkingMinutes), duration(sums.visitMinutes)),
    sums.waitMinutes >= 0.5 && t('tour.waits', duration(sums.waitMinutes)),
  ].filter(Boolean).join(' ');
}

export const legText = leg => (leg.meters < NO_WALK_METERS ? t('tour.noLeg') : t('tour.leg', distance(leg.meters), duration(leg.minutes)));

function chart({ city, request, tour }) {
  const lengths = tour.legs.map(leg => leg.meters);
  const longest = Math.max(1, ...lengths);
  return [
    el('figcaption', {}, t('tour.legs', distance(Math.min(longest, ...lengths.filter(meters => meters >= NO_WALK_METERS))), distance(longest))),
    el('div.bars', { ariaHidden: 'true' }, lengths.map((meters, i) => {
      const stop = tour.stops[i];
      const colour = stop ? theme(city, stop.riddle.category).colour : 'var(--teal-900)';
      return el('div', { title: distance(meters), vars: { share: meters / longest, colour } },
        el('i'), stop ? i + 1 : (request.end ? 'B' : 'A'));
    })),
  ];
}

function timeline(walk) {
  const { city, request, tour } = walk;
  const row = (minutes, pin, leg, ...content) => el('li', {},
    el('span.clock', {}, clock(walk, minutes)), pin, el('div', {}, content, leg && el('p.leg', {}, [legText(leg), sightsText(leg)].filter(Boolean).join('. '))));
  const endPin = request.end ? el('span.pin.end', {}, 'B') : el('span.pin.start', {}, 'A');
  return [
    row(0, el('span.pin.start', {}, 'A'), tour.legs[0], el('b', {}, t('start'))),
    tour.stops.map((stop, i) => row(stop.arrivalMinutes, badge(city, stop, i + 1), tour.legs[i + 1],
      el('h2', {}, stop.name),
      tags(city, stop),
      stop.waitMinutes >= 0.5 && el('p.note', {}, t('tour.wait', duration(stop.waitMinutes))),
      stop.hours === 'open' && stop.waitMinutes < 0.5 && el('p.note', {}, t('tour.open')))),
    row(tour.summary.totalMinutes, endPin, null, el('b', {}, t(request.end ? 'end' : 'tour.back'))),
  ];
}

export function showTour(walk, tours, onChoose) {
  const { tour, featured } = walk;
  const title = t('tour.title', tour.stops.length, duration(tour.summary.totalMinutes));
  byId('change').textContent = t(featured ? 'featured.leave' : 'tour.change');
  byId('headline').textContent = featured?.name ?? title;
  fill(byId('blurb'), featured?.blurb).hidden = !featured?.blurb;
  byId('summary').textContent = featured ? `${title}. ${summary(tour)}` : summary(tour);
  for (const id of ['another', 'alternatives', 'compare']) byId(id).hidden = Boolean(featured);
  fill(byId('choices'), tours.length > 1 && tours.map((other, i) => {
    const choice = button('', [
      el('b', {}, t('tour.choice', i + 1)), ' ',
      el('small', {}, t('tour.choice.facts', other.stops.length, distance(other.summary.walkingMeters))),
    ], () => onChoose(i));
    choice.ariaPressed = String(other === tour);
    return choice;
  }));
  const changes = featured ? mendings(walk) : [tour.changes?.dropped.length > 0 && t('tour.changed')];
  fill(byId('warnings'), changes.map(text => text && el('li', {}, text)),
    warningItems(tour.warnings.filter(({ code }) => !featured || !ABOUT_WISHES.test(code))));
  byId('hours-note').hidden = !tour.stops.some(stop => stop.hours === 'unknown');
  fill(byId('legs'), chart(walk));
  fill(byId('timeline'), timeline(walk));
}
