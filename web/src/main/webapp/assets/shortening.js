// Shortening a walk with what the phone knows, so that an offer to do so sends nothing.
import { legPaths, meters, pointOf } from './geometry.js';

export const stayMinutes = stop => stop.waitMinutes + stop.visitMinutes;

/** The stops to leave out to win these minutes, and the minutes won. Those that save most go first, and must-see places last. */
export function stopsToDrop({ request, tour }, index, minutes) {
  const points = [request.start, ...tour.stops, request.end].map(pointOf);
  const beeline = tour.legs.reduce((sum, _, i) => sum + meters(points[i], points[i + 1]), 0);
  const minutesPerMeter = tour.summary.walkingMinutes / beeline || 0;
  const wanted = stop => Number(request.include?.includes(stop.poiId) ?? false);
  const rest = tour.stops.slice(index);
  const dropped = [];
  let won = 0;
  while (won < minutes && rest.length) {
    const way = [points[index], ...rest.map(pointOf), points.at(-1)];
    const detour = i => meters(way[i], way[i + 1]) + meters(way[i + 1], way[i + 2]) - meters(way[i], way[i + 2]);
    const [best] = rest.map((stop, i) => ({ stop, i, saves: stayMinutes(stop) + detour(i) * minutesPerMeter }))
      .sort((a, b) => wanted(a.stop) - wanted(b.stop) || b.saves - a.saves);
    won += best.saves;
    dropped.push(...rest.splice(best.i, 1));
  }
  return { stops: dropped, won };
}

function joined(first, second) {
  return {
    ...first,
    meters: first.meters + second.meters,
    minutes: first.minutes + second.minutes,
    path: [...first.path, ...second.path],
    steps: first.steps && second.steps && [
      ...first.steps.filter(step => step.turn !== 'arrive'),
      ...second.steps.map(step => ({ ...step, pointIndex: step.pointIndex + first.path.length })),
    ],
    passes: [...first.passes ?? [], ...(second.passes ?? []).map(sight => ({ ...sight, atMeters: sight.atMeters + first.meters }))],
  };
}

/** The tour on the same streets, but walking past these stops. A shorter way would take the server. */
export function walkingPast(walk, dropped) {
  const { tour } = walk;
  const legs = [];
  legPaths(walk).forEach((path, i) => {
    const leg = { ...tour.legs[i], path };
    legs.push(dropped.includes(tour.stops[i - 1]) ? joined(legs.pop(), leg) : leg);
  });
  return { ...tour, legs, stops: tour.stops.filter(stop => !dropped.includes(stop)) };
}
