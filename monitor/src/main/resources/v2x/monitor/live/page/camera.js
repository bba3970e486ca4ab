// Which part of the map is in view. It follows the vehicles until it is dragged.

import { remPx } from "./dom.js";

const LEAST_SPAN_M = 70;
const PLATOON_REACH_M = 330;
const CROWD_REACH_M = 200;
const SETTLE_PER_S = 2.5;

/** A roadside unit is kept in view while the cars keep this share of their size. */
const WORTH_A_UNIT = 0.75;

export class Camera {
  x = 0;
  y = 0;
  pxPerM = 5;
  widthPx = 1;
  heightPx = 1;
  following = true;

  /** What the user has zoomed in by, over what fits. */
  #zoom = 1;
  /** @type {{ id: string, x: number, y: number } | null} */
  #anchor = null;
  #placed = false;

  reset() {
    this.following = true;
    this.#zoom = 1;
    this.#placed = false;
  }

  /** The next view is taken at once, with no glide. */
  jump() {
    this.#placed = false;
  }

  /** @param {Point} point on the map @returns {Point} */
  toScreen({ x, y }) {
    return { x: this.widthPx / 2 + (x - this.x) * this.pxPerM, y: this.heightPx / 2 - (y - this.y) * this.pxPerM };
  }

  /** @param {Point} point on the screen @param {number} marginPx */
  sees({ x, y }, marginPx) {
    return x > -marginPx && y > -marginPx && x < this.widthPx + marginPx && y < this.heightPx + marginPx;
  }

  /** @param {number} dxPx @param {number} dyPx */
  pan(dxPx, dyPx) {
    this.following = false;
    this.x -= dxPx / this.pxPerM;
    this.y += dyPx / this.pxPerM;
  }

  /** @param {number} factor @param {Point} [about] on the screen */
  zoom(factor, about) {
    const applied = Math.max(0.02, Math.min(80, this.pxPerM * factor)) / this.pxPerM;
    if (about && !this.following) {
      this.x += ((about.x - this.widthPx / 2) / this.pxPerM) * (1 - 1 / applied);
      this.y -= ((about.y - this.heightPx / 2) / this.pxPerM) * (1 - 1 / applied);
    }
    this.#zoom *= applied;
    this.pxPerM *= applied;
  }

  /** The view that holds these points, with room above them for the arrows. @param {Point[]} points @param {Title} title */
  #fit(points, title) {
    const [left, right, bottom, top] = bounds(points);
    const rem = remPx();
    const across = Math.max(rem, this.widthPx - 11 * rem) / Math.max(LEAST_SPAN_M, right - left);
    const pxPerM = Math.min(across, Math.max(rem, this.heightPx - (title.lapM ? 6 : 11) * rem) / Math.max(1, top - bottom));
    return { x: (left + right) / 2, y: (bottom + top) / 2 + ((title.lapM ? 0.5 : 1.2) * rem) / pxPerM, pxPerM };
  }

  /**
   * Moves towards the view that suits the moment, and says whether it is still on its way.
   * @param {Moment} moment
   * @param {Title} title
   * @param {Scenery} scenery
   * @param {Car | undefined} chosen
   * @param {number} wallS since the last call
   */
  follow(moment, title, scenery, chosen, wallS) {
    const close = chosen && this.#zoom > 1.1;
    const { points, carrier } = subject(moment, title, scenery, chosen);
    if (!this.following || points.length === 0) {
      return false;
    }
    const bare = this.#fit(points, title);
    const withUnits = this.#fit([...points, ...scenery.signs.filter(({ kind }) => kind === "rsu")], title);
    const fit = withUnits.pxPerM > WORTH_A_UNIT * bare.pxPerM ? withUnits : bare;
    const pxPerM = this.#zoom * fit.pxPerM;
    const goal = close ? chosen.at : fit;

    // It rides with one car and eases only the rest, so it never trails a fast platoon.
    const ridden = this.#anchor && moment.cars.get(this.#anchor.id);
    if (this.#anchor && ridden) {
      this.x += ridden.at.x - this.#anchor.x;
      this.y += ridden.at.y - this.#anchor.y;
    }
    const next = close ? chosen : carrier;
    this.#anchor = next ? { id: next.id, x: next.at.x, y: next.at.y } : null;
    const share = this.#placed ? Math.min(1, wallS * SETTLE_PER_S) : 1;
    this.#placed = true;
    this.x += (goal.x - this.x) * share;
    this.y += (goal.y - this.y) * share;
    this.pxPerM += (pxPerM - this.pxPerM) * share;
    return Math.hypot(goal.x - this.x, goal.y - this.y) * this.pxPerM > 0.5 || Math.abs(pxPerM / this.pxPerM - 1) > 0.002;
  }
}

/**
 * What must be in view: the whole of a ring, a merge that traffic flows through, or else the platoon.
 * @param {Moment} moment
 * @param {Title} title
 * @param {Scenery} scenery
 * @param {Car | undefined} chosen
 * @returns {{ points: Point[], carrier?: Car }}
 */
function subject(moment, title, scenery, chosen) {
  if (title.lapM) {
    return { points: (scenery.surfaces[0] ?? []).flatMap((x, i, xy) => (i % 2 ? [] : [{ x, y: xy[i + 1] }])) };
  }
  if (title.watchAt && !chosen) {
    const { x, y } = title.watchAt;
    return { points: [{ x: x - 1.4 * CROWD_REACH_M, y: y - 20 }, { x: x + 0.4 * CROWD_REACH_M, y }] };
  }
  const cars = [...moment.cars.values()].sort((a, b) => b.positionM - a.positionM);
  const few = title.roster.length > 0;
  const carrier = chosen ?? cars[few ? cars.length >> 1 : 0];
  const reachM = few ? PLATOON_REACH_M : chosen ? CROWD_REACH_M / 2 : 1.5 * CROWD_REACH_M;
  const near = cars.filter((car) => Math.abs(car.positionM - carrier.positionM) <= reachM);
  const front = near[0];
  const planEnd = front?.planning ? [{ x: front.path[front.path.length - 2], y: front.path[front.path.length - 1] }] : [];
  return { points: [...near.flatMap((car) => [car.at, rear(car.at, car.lengthM)]), ...planEnd], carrier };
}

/** @param {Spot} front @param {number} distanceM @returns {Point} */
export const rear = ({ x, y, headingRad }, distanceM) =>
  ({ x: x - distanceM * Math.cos(headingRad), y: y - distanceM * Math.sin(headingRad) });

/** @param {Point[]} points */
function bounds(points) {
  const xs = points.map((point) => point.x);
  const ys = points.map((point) => point.y);
  return [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
}
