// Follows a walker along one leg, from positions that err.
import { bearing, meters, nearestShare, pointOf } from './geometry.js';
import { decode } from './polyline.js';

/** For a game saved without one, and for the finish. */
const RADIUS_METERS = 40;
const ASTRAY_METERS = 40;
/** One wild position does not put a walker off the route. */
const FIXES_TO_STRAY = 2;
const WORST_ACCURACY_METERS = 100;
/** A turn stays on show until it is surely behind. */
const PAST_TURN_METERS = 12;
const IN_SIGHT_METERS = 60;

export class Guide {
  #marks = [0];
  #strays = 0;
  /** Metres along the path. */
  along = 0;
  located = false;
  arrived = false;
  /** While off the route: { meters, bearing, point } of the way back. */
  wayBack = null;

  /** The goal is a stop, or the position of the finish. */
  constructor(leg, path, goal, distanceSource) {
    Object.assign(this, { leg, path, goal });
    // Without streets, the leg is a straight line that nobody can keep to.
    this.onStreets = distanceSource === 'streets' || decode(leg.polyline ?? '').length > 2;
    for (let i = 1; i < path.length; i++) this.#marks.push(this.#marks[i - 1] + meters(path[i - 1], path[i]));
  }

  get shareLeft() {
    return 1 - (this.along / this.#marks.at(-1) || 0);
  }

  get metersLeft() {
    return this.leg.meters * this.shareLeft + (this.wayBack?.meters ?? 0);
  }

  /** The step to take next and the metres to it, if the leg has steps. */
  get next() {
    const steps = this.leg.steps ?? [];
    const at = step => this.#marks[step.pointIndex] ?? this.#marks.at(-1);
    const step = steps.find(each => at(each) + PAST_TURN_METERS > this.along) ?? steps.at(-1);
    return step && { step, meters: Math.max(0, at(step) - this.along) };
  }

  get sight() {
    const walked = this.leg.meters * (1 - this.shareLeft);
    return this.located && !this.wayBack && this.leg.passes?.find(({ atMeters }) => Math.abs(atMeters - walked) < IN_SIGHT_METERS);
  }

  update(fix) {
    if (fix.accuracy > WORST_ACCURACY_METERS) return;
    const here = pointOf(fix);
    const doors = [pointOf(this.goal), pointOf(this.goal.entrance ?? this.goal), this.path.at(-1)];
    this.arrived = doors.some(door => meters(here, door) <= (this.goal.radiusMeters ?? RADIUS_METERS));
    const { along, off, point } = this.#nearest(here);
    const limit = this.wayBack ? ASTRAY_METERS : ASTRAY_METERS + fix.accuracy;
    this.#strays = this.onStreets && off > limit ? this.#strays + 1 : 0;
    this.wayBack = this.#strays >= FIXES_TO_STRAY ? { meters: off, bearing: bearing(here, point), point } : null;
    if (!this.#strays) this.along = along;
    this.located = true;
  }

  /** Where a leg passes a spot twice, the pass nearer to the last position wins. */
  #nearest(here) {
    return this.path.map((b, i) => {
      const from = Math.max(0, i - 1);
      const a = this.path[from];
      const share = nearestShare(here, a, b);
      const point = a.map((degrees, axis) => degrees + share * (b[axis] - degrees));
      const along = this.#marks[from] + share * (this.#marks[i] - this.#marks[from]);
      const off = meters(here, point);
      return { along, off, point, cost: off + Math.min(25, Math.abs(along - this.along) / 6) };
    }).reduce((best, other) => (other.cost < best.cost ? other : best));
  }
}
