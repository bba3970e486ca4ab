// What the camera shows of a SUMO network, on which a position along a route says nothing of who is near.

import { cornersOf } from "./network.js";

const NEAR_M = 110;
const ACROSS_M = 28;
const MERGE_BEFORE_M = 210;
const MERGE_AFTER_M = 170;
const RECONSIDER_S = 4;
const JUMP_S = 15;
const MOST_CANDIDATES = 200;

/** Above this speed a road bends gently, so the view can turn with it. In a town north stays up. */
const MOTORWAY_MPS = 20;

export class MapFocus {
  /** Whether the user asked for all of the network. */
  whole = false;

  #id = "";
  #pickedAtS = -Infinity;
  #turning = false;

  /**
   * The whole map if it is asked for or has no node, else the chosen vehicle, the merge, the first listed vehicle, or the busiest place.
   * @param {Moment} moment @param {Title} title @param {Scenery} scenery @param {Car | undefined} chosen
   * @returns {ViewTarget}
   */
  target(moment, title, scenery, chosen) {
    if (title.watchAt && !chosen && !this.whole) {
      return { points: box(title.watchAt, MERGE_BEFORE_M, MERGE_AFTER_M), alongRad: title.watchAt.headingRad };
    }
    const car = this.whole ? undefined : (chosen ?? moment.cars.get(title.leader ?? "") ?? this.#busiest(moment));
    if (!car) {
      return { points: cornersOf(scenery) };
    }
    this.#turning ||= car.speedMps > MOTORWAY_MPS;
    const alongRad = this.#turning ? car.at.headingRad : 0;
    const aheadM = car.id === title.leader && !chosen && this.#turning ? NEAR_M / 2 : NEAR_M;
    return { points: box({ ...car.at, headingRad: alongRad }, 2 * NEAR_M - aheadM, aheadM), centreCar: car, alongRad };
  }

  /** The node with most nodes and links around it. It keeps the camera until another has clearly more. @param {Moment} moment */
  #busiest(moment) {
    const sinceS = Math.abs(moment.timeS - this.#pickedAtS);
    // After a jump in time there is no view to keep steady.
    const present = sinceS < JUMP_S ? moment.cars.get(this.#id) : undefined;
    if (present && sinceS < RECONSIDER_S) {
      return present;
    }
    const cars = [...moment.cars.values()];
    const listeners = new Set(moment.links.map(({ to }) => to));
    /** @param {Car} car */
    const score = ({ at }) =>
      cars.reduce((sum, other) => sum + (Math.hypot(other.at.x - at.x, other.at.y - at.y) > NEAR_M / 2 ? 0 : listeners.has(other.id) ? 3 : 1), 0);
    const [best] = cars
      .filter((_, i) => i % Math.ceil(cars.length / MOST_CANDIDATES) === 0)
      .map((car) => ({ car, points: score(car) }))
      .sort((a, b) => b.points - a.points);
    const picked = present && best.points <= 1.5 * score(present) + 1 ? present : best?.car;
    this.#turning &&= picked === present;
    [this.#id, this.#pickedAtS] = [picked?.id ?? "", moment.timeS];
    return picked;
  }
}

/** Two opposite corners of a box that lies along a heading. @param {Spot} spot @param {number} behindM @param {number} aheadM */
function box({ x, y, headingRad }, behindM, aheadM) {
  const [cos, sin] = [Math.cos(headingRad), Math.sin(headingRad)];
  return [[aheadM, ACROSS_M], [-behindM, -ACROSS_M]].map(([along, left]) => ({ x: x + along * cos - left * sin, y: y + along * sin + left * cos }));
}
