// The vehicles, their predicted paths, their crashes, and the ghosts that one of them believes in.

import { rear } from "./camera.js";
import { ALARM, GROUND, GUARD, INK, QUIET } from "./colours.js";
import { beside } from "./pen.js";
import { errorM } from "./player.js";

/** @typedef {import("./pen.js").Pen} Pen */
/** @typedef {(car: Car) => string} Paint */

/** Below this a car would vanish, so it is no longer to scale. */
const LEAST_CAR_PX = 6;
const BRAKE_LIGHT_MPS2 = -1.5;
const CRASH_SHOWN_S = 3;
const MOST_NAMES = 32;
const MOST_GHOST_LABELS = 6;

/** @param {Pen} pen @param {Moment} moment */
export function carsInView(pen, moment) {
  return [...moment.cars.values()].filter((car) => pen.camera.sees(pen.camera.toScreen(car.at), 20 * pen.camera.pxPerM));
}

/** @param {Pen} pen @param {Car} car @returns {Point} */
export const middleOf = (pen, car) => pen.camera.toScreen(rear(car.at, car.lengthM / 2));

/** @param {Pen} pen @param {Car[]} cars @param {Paint} paint @param {string} chosen */
export function drawPaths(pen, cars, paint, chosen) {
  for (const car of cars.filter(({ id, lengthM }) => id === chosen || lengthM * pen.camera.pxPerM > 2 * LEAST_CAR_PX)) {
    // A path starts at the last scene, so the car may have passed its first points.
    const { x, y, headingRad } = car.at;
    const first = car.path.findIndex((px, i) => i % 2 === 0 && (px - x) * Math.cos(headingRad) + (car.path[i + 1] - y) * Math.sin(headingRad) > 0);
    if (first >= 0) {
      pen.ink.globalAlpha = car.id === chosen ? 1 : car.planning ? (chosen ? 0.45 : 0.85) : 0.4;
      pen.trace([x, y, ...car.path.slice(first)]);
      pen.stroke(paint(car), car.id === chosen || car.planning ? 0.2 : 0.14, [0.01, 0.45 * pen.rem]);
    }
  }
  pen.ink.globalAlpha = 1;
}

/**
 * Begins the outline of a body, and calls `draw` with the car's front at the origin and its nose along x.
 * @param {Pen} pen @param {Spot} at @param {Car} car @param {(lengthPx: number, widthPx: number) => void} draw
 */
function withBody(pen, at, car, draw) {
  const { ink, camera } = pen;
  const front = camera.toScreen(at);
  const lengthPx = Math.max(LEAST_CAR_PX, car.lengthM * camera.pxPerM);
  const widthPx = Math.max(0.75 * LEAST_CAR_PX, car.widthM * camera.pxPerM);
  ink.save();
  ink.translate(front.x, front.y);
  ink.rotate(-camera.headingOf(at));
  ink.beginPath();
  ink.roundRect(-lengthPx, -widthPx / 2, lengthPx, widthPx, [0.18, 0.4, 0.4, 0.18].map((share) => share * widthPx));
  draw(lengthPx, widthPx);
  ink.restore();
}

/** @param {Pen} pen @param {Car[]} cars @param {Paint} paint @param {string} chosen */
export function drawCars(pen, cars, paint, chosen) {
  const { ink, rem } = pen;
  for (const car of cars) {
    withBody(pen, car.at, car, (lengthPx, widthPx) => {
      const colour = (car.gapM ?? 1) < 0 ? ALARM : paint(car);
      const hollow = !car.radio && lengthPx > 2 * LEAST_CAR_PX;
      pen.fill(hollow ? GROUND : colour);
      if (hollow || car.id === chosen) {
        pen.stroke(car.id === chosen ? "#fff" : colour, car.id === chosen ? 0.16 : 0.1);
      }
      if (lengthPx > 14) {
        ink.fillStyle = "#0d141caa";
        ink.fillRect(-0.4 * lengthPx, -0.37 * widthPx, 0.14 * lengthPx, 0.74 * widthPx);
        ink.fillRect(-0.86 * lengthPx, -0.34 * widthPx, 0.09 * lengthPx, 0.68 * widthPx);
      }
      if (car.accelMps2 < BRAKE_LIGHT_MPS2) {
        ink.fillStyle = "#ff3b30";
        ink.fillRect(-1.07 * lengthPx, -0.45 * widthPx, 0.09 * lengthPx, 0.9 * widthPx);
      }
      if (car.guarding) {
        pen.line({ x: 0.3 * rem, y: -0.65 * widthPx }, { x: 0.3 * rem, y: 0.65 * widthPx });
        pen.stroke(GUARD, 0.22);
      }
    });
  }
  /** @type {Point[]} */
  const taken = [];
  const named = cars.length <= (pen.camera.pxPerM > 2 ? MOST_NAMES : MOST_NAMES / 2);
  for (const car of named ? cars : cars.filter(({ id }) => id === chosen)) {
    const at = beside(middleOf(pen, car), pen.camera.headingOf(car.at), 1.8 * pen.camera.pxPerM + 0.9 * rem);
    const widthPx = 0.6 * rem * car.id.length;
    if (car.id === chosen || taken.every(({ x, y }) => Math.abs(x - at.x) > widthPx || Math.abs(y - at.y) > rem)) {
      taken.push(at);
      pen.label(car.id, at, paint(car), car.id === chosen ? 1.1 : 0.9);
    }
  }
}

/** @param {Pen} pen @param {Moment} moment @param {Mark[]} marks */
export function drawCrashes(pen, moment, marks) {
  for (const mark of marks) {
    const ageS = moment.timeS - mark.timeS;
    const car = moment.cars.get(mark.vehicle);
    if (mark.collision && car && ageS >= 0 && ageS < CRASH_SHOWN_S) {
      const { x, y } = pen.camera.toScreen(car.at);
      pen.ink.globalAlpha = Math.min(1, CRASH_SHOWN_S - ageS);
      pen.ink.beginPath();
      for (let point = 0; point < 20; point++) {
        const radiusPx = (point % 2 ? 0.7 : 1.5) * pen.rem;
        pen.ink.lineTo(x + radiusPx * Math.sin((point * Math.PI) / 10), y + radiusPx * Math.cos((point * Math.PI) / 10));
      }
      pen.ink.closePath();
      pen.fill("#ff7a3366");
      pen.stroke(ALARM, 0.14);
    }
  }
  pen.ink.globalAlpha = 1;
}

/** @param {Pen} pen @param {Moment} moment @param {string} chosen @param {Paint} paint */
export function drawGhosts(pen, moment, chosen, paint) {
  const { camera, rem } = pen;
  /** @type {number[]} */
  const labelledAtX = [];
  for (const link of moment.links.filter(({ to }) => to === chosen)) {
    const truth = moment.cars.get(link.from);
    if (!link.ghost || !truth) {
      continue;
    }
    const ghost = camera.toScreen(rear(link.ghost, truth.lengthM / 2));
    withBody(pen, link.ghost, truth, () => {
      pen.fill("#ffffff40");
      pen.stroke("#fff", 0.11, [0.25 * rem, 0.25 * rem]);
    });
    if (labelledAtX.length < MOST_GHOST_LABELS) {
      // A bracket under the road, from where it is believed to be to where it is.
      const row = labelledAtX.filter((x) => Math.abs(x - ghost.x) < 8 * rem).length;
      const downPx = 1.8 * camera.pxPerM + (3.3 + 2.6 * row) * rem;
      const real = middleOf(pen, truth);
      const [corner, end] = [{ x: ghost.x, y: ghost.y + downPx }, { x: real.x, y: ghost.y + downPx }];
      const wrongM = errorM(link, moment.cars) ?? 0;
      pen.line(ghost, corner);
      pen.stroke(QUIET, 0.07, [0.2 * rem, 0.2 * rem]);
      pen.line(end, { x: end.x, y: end.y - 1.3 * rem });
      pen.stroke(paint(truth), 0.07);
      pen.line(corner, end);
      pen.stroke(ALARM, 0.18);
      pen.label(`${link.from}, heard ${link.ageS?.toFixed(1)} s ago`, { x: corner.x, y: corner.y + 0.8 * rem }, INK);
      pen.label(`${wrongM.toFixed(1)} m wrong`, { x: corner.x, y: corner.y + 1.8 * rem }, wrongM < 1 ? QUIET : ALARM);
      labelledAtX.push(ghost.x);
    }
  }
}
