// Which part of the map is in view. It follows the vehicles until it is dragged, and turns with a winding road so that
// a platoon always has the width of the screen.

import { remPx } from "./dom.js";
import { MapFocus } from "./focus.js";

const LEAST_SPAN_M = 70;
const PLATOON_REACH_M = 330;
const TRAFFIC_REACH_M = 200;
const SETTLE_PER_S = 2.5;
const LEVEL_RAD = 0.08;

/** The camera draws back for a ghost this far from its car at most. One further off is marked at the edge. */
const GHOST_REACH_M = 400;

/** A roadside unit is kept in view while the cars keep this share of their size. */
const LEAST_SCALE_WITH_RSU = 0.75;

export class Camera {
  x = 0;
  y = 0;
  pxPerM = 5;
  widthPx = 1;
  heightPx = 1;
  following = true;

  /** The direction on the map that points to the right of the screen. */
  turnRad = 0;

  focus = new MapFocus();

  /** What the user has zoomed in by, over what fits. */
  #zoom = 1;
  /** @type {{ id: string, x: number, y: number } | null} */
  #anchor = null;
  #placed = false;

  reset() {
    this.following = true;
    this.focus = new MapFocus();
    this.#zoom = 1;
    this.#placed = false;
  }

  /** The next view is taken at once, with no glide. */
  jump() {
    this.#placed = false;
  }

  /** @param {Point} point on the map @returns {Point} */
  toScreen({ x, y }) {
    const seen = turned({ x: x - this.x, y: y - this.y }, -this.turnRad);
    return { x: this.widthPx / 2 + seen.x * this.pxPerM, y: this.heightPx / 2 - seen.y * this.pxPerM };
  }

  /** Which way something points on the screen. @param {Spot} spot */
  headingOf(spot) {
    return spot.headingRad - this.turnRad;
  }

  /** @param {Point} point on the screen @param {number} marginPx */
  sees({ x, y }, marginPx) {
    return x > -marginPx && y > -marginPx && x < this.widthPx + marginPx && y < this.heightPx + marginPx;
  }

  /** The nearest point that keeps these margins to the screen's edges. @param {Point} point @param {number} xPx @param {number} yPx */
  within({ x, y }, xPx, yPx) {
    return { x: Math.max(xPx, Math.min(this.widthPx - xPx, x)), y: Math.max(yPx, Math.min(this.heightPx - yPx, y)) };
  }

  /** @param {number} dxPx @param {number} dyPx */
  pan(dxPx, dyPx) {
    this.following = false;
    const moved = turned({ x: -dxPx / this.pxPerM, y: dyPx / this.pxPerM }, this.turnRad);
    this.x += moved.x;
    this.y += moved.y;
  }

  /** @param {number} factor @param {Point} [about] on the screen */
  zoom(factor, about) {
    const applied = Math.max(0.02, Math.min(80, this.pxPerM * factor)) / this.pxPerM;
    if (about && !this.following) {
      this.pan((about.x - this.widthPx / 2) * (1 / applied - 1), (about.y - this.heightPx / 2) * (1 / applied - 1));
    }
    this.#zoom *= applied;
    this.pxPerM *= applied;
  }

  /** The view that holds these points, with space above them for the arrows. @param {Point[]} points @param {Title} title */
  #fit(points, title) {
    const [left, right, bottom, top] = bounds(points.map((point) => turned(point, -this.turnRad)));
    const rem = remPx();
    const filling = title.lapM || title.onMap;
    const across = Math.max(rem, this.widthPx - Math.min(11 * rem, 0.12 * this.widthPx)) / Math.max(LEAST_SPAN_M, right - left);
    const pxPerM = Math.min(across, Math.max(rem, this.heightPx - Math.min((title.lapM ? 4.5 : filling ? 7 : 13) * rem, 0.45 * this.heightPx)) / Math.max(1, top - bottom));
    const middle = { x: (left + right) / 2, y: (bottom + top) / 2 + ((filling ? -0.5 : 2.2) * rem) / pxPerM };
    return { ...turned(middle, this.turnRad), pxPerM };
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
    const { points, centreCar, alongRad = 0 } =
      title.onMap ? this.focus.target(moment, title, scenery, chosen) : viewTarget(moment, title, scenery, chosen);
    if (!this.following || points.length === 0) {
      return false;
    }
    const share = this.#placed ? Math.min(1, wallS * SETTLE_PER_S) : 1;
    this.#placed = true;
    const turnErrorRad = Math.atan2(Math.sin(alongRad - this.turnRad), Math.cos(alongRad - this.turnRad));
    this.turnRad += turnErrorRad * share;
    points.push(...ghostsOf(chosen, moment), ...(chosen || title.onMap ? [] : servingRsu(centreCar, scenery)));
    const bare = this.#fit(points, title);
    const withRsus = this.#fit([...points, ...scenery.signs.filter(({ kind }) => kind === "rsu")], title);
    const fit = withRsus.pxPerM > LEAST_SCALE_WITH_RSU * bare.pxPerM ? withRsus : bare;
    const pxPerM = this.#zoom * fit.pxPerM;
    const goal = close ? chosen.at : fit;

    // The camera moves with one car and eases only the remaining offset, so it never lags behind a fast platoon.
    const anchorCar = this.#anchor && moment.cars.get(this.#anchor.id);
    if (this.#anchor && anchorCar) {
      this.x += anchorCar.at.x - this.#anchor.x;
      this.y += anchorCar.at.y - this.#anchor.y;
    }
    const next = close ? chosen : centreCar;
    this.#anchor = next ? { id: next.id, x: next.at.x, y: next.at.y } : null;
    this.x += (goal.x - this.x) * share;
    this.y += (goal.y - this.y) * share;
    this.pxPerM += (pxPerM - this.pxPerM) * share;
    const offPx = Math.hypot(goal.x - this.x, goal.y - this.y) * this.pxPerM + Math.abs(turnErrorRad) * this.widthPx;
    return offPx > 0.5 || Math.abs(pxPerM / this.pxPerM - 1) > 0.002;
  }
}

/** Where units have ranges, the nearest one, so that a handover can be seen. @param {Car | undefined} car @param {Scenery} scenery */
function servingRsu(car, scenery) {
  if (!car || !scenery.zones.some(({ kind }) => kind === "range")) {
    return [];
  }
  /** @param {Point} point */
  const distanceM = ({ x, y }) => Math.hypot(x - car.at.x, y - car.at.y);
  return scenery.signs
    .filter((sign) => sign.kind === "rsu" && distanceM(sign) < PLATOON_REACH_M)
    .sort((a, b) => distanceM(a) - distanceM(b))
    .slice(0, 1);
}

/** @param {Car | undefined} chosen @param {Moment} moment @returns {Point[]} */
function ghostsOf(chosen, moment) {
  return moment.links.flatMap(({ to, ghost }) =>
    (ghost && to === chosen?.id && Math.hypot(ghost.x - chosen.at.x, ghost.y - chosen.at.y) < GHOST_REACH_M ? [ghost] : []));
}

/**
 * What must be in view: the whole of a ring, the stretch at which the camera stands, or else the platoon.
 * @param {Moment} moment
 * @param {Title} title
 * @param {Scenery} scenery
 * @param {Car | undefined} chosen
 * @returns {ViewTarget}
 */
function viewTarget(moment, title, scenery, chosen) {
  if (title.lapM) {
    return { points: (scenery.surfaces[0] ?? []).flatMap((x, i, xy) => (i % 2 ? [] : [{ x, y: xy[i + 1] }])) };
  }
  const followed = chosen ? [] : title.follow.flatMap((id) => moment.cars.get(id) ?? []);
  if (title.stand.length && !chosen && !followed.length) {
    return { points: [...title.stand] };
  }
  const cars = (followed.length ? followed : [...moment.cars.values()]).sort((a, b) => b.positionM - a.positionM);
  const few = title.roster.length + followed.length > 0;
  const centreCar = chosen ?? cars[few ? cars.length >> 1 : 0];
  const reachM = few ? PLATOON_REACH_M : chosen ? TRAFFIC_REACH_M / 2 : 1.5 * TRAFFIC_REACH_M;
  const near = cars.filter((car) => Math.abs(car.positionM - centreCar.positionM) <= reachM);
  const front = near[0];
  const planEnd = front?.planning ? [{ x: front.path[front.path.length - 2], y: front.path[front.path.length - 1] }] : [];
  const points = [...planEnd, ...near.flatMap((car) => [car.at, rear(car.at, car.lengthM)])];
  const [head, tail] = [points[0], points[points.length - 1]];
  // A merge stays level, and so does a straight road on which somebody swerves.
  const chordRad = front && scenery.surfaces.length === 1 ? Math.atan2(head.y - tail.y, head.x - tail.x) : 0;
  return { points, centreCar, alongRad: Math.abs(chordRad) < LEVEL_RAD ? 0 : chordRad };
}

/** @param {Point} point @param {number} angleRad anticlockwise about the origin @returns {Point} */
function turned({ x, y }, angleRad) {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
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
