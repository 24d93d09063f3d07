// Lengths and bearings over the short distances of a walk. A point is [lat, lon].
import { decode } from './polyline.js';

const METERS_PER_DEGREE = 111_195;
const COMPASS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'];

export const pointOf = ({ lat, lon }) => [lat, lon];

/** Metres east and north. */
export const offset = ([fromLat, fromLon], [lat, lon]) =>
  [((lon - fromLon + 540) % 360 - 180) * METERS_PER_DEGREE * Math.cos(fromLat * Math.PI / 180), (lat - fromLat) * METERS_PER_DEGREE];

export const meters = (from, to) => Math.hypot(...offset(from, to));

/** Degrees clockwise from north. */
export const bearing = (from, to) => (Math.atan2(...offset(from, to)) * 180 / Math.PI + 360) % 360;

export const compass = degrees => COMPASS[Math.round(degrees / 45) % 8];

/** The share of the way from a to b at which it comes nearest to the point. */
export function nearestShare(point, a, b) {
  const [[x, y], [dx, dy]] = [offset(a, point), offset(a, b)];
  return Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
}

/** Each leg's line, which is straight where the server knows no streets. */
export function legPaths({ request, tour }) {
  const points = [request.start, ...tour.stops.map(stop => stop.entrance ?? stop), request.end ?? request.start].map(pointOf);
  return tour.legs.map((leg, i) => leg.path ?? (leg.polyline ? decode(leg.polyline) : [points[i], points[i + 1]]));
}
