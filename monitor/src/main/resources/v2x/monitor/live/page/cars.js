// The vehicles, their predicted paths, their crashes, and the "ghosts": where the chosen vehicle believes its neighbours are.

import { rear } from "./camera.js";
import { ALARM, BACKGROUND, GUARD, TEXT, MUTED } from "./colours.js";
import { beside } from "./canvas.js";
import { errorM, lieInWords } from "./player.js";

/** @typedef {import("./canvas.js").MapCanvas} MapCanvas */
/** @typedef {(car: Car) => string} Paint */

/** Below this a car would vanish, so it is no longer to scale. */
const LEAST_CAR_PX = 6;

/** A smaller car is drawn up to this long, but takes at most half of its gap for that, so it never seems to touch. */
const LEGIBLE_CAR_REM = 1.3;
const WIDEST_M = 3;
const CRASH_SHOWN_S = 3;
const MOST_NAMES = 32;
/** On a SUMO network a name covers the next lane, and ids are often long. */
const MOST_LETTERS_ON_MAP = 60;
const MOST_GHOST_LABELS = 6;

/** @param {MapCanvas} canvas @param {Moment} moment */
export function carsInView(canvas, moment) {
  return [...moment.cars.values()].filter((car) => canvas.camera.sees(canvas.camera.toScreen(car.at), 20 * canvas.camera.pxPerM));
}

/** @param {MapCanvas} canvas @param {Car} car @returns {Point} */
export const middleOf = (canvas, car) => canvas.camera.toScreen(rear(car.at, car.lengthM / 2));

/** @param {MapCanvas} canvas @param {Car[]} cars @param {Paint} paint @param {string} chosen */
export function drawPaths(canvas, cars, paint, chosen) {
  for (const car of cars.filter(({ id, lengthM }) => id === chosen || lengthM * canvas.camera.pxPerM > 2 * LEAST_CAR_PX)) {
    // A path starts at the last scene, so the car may have passed its first points.
    const { x, y, headingRad } = car.at;
    const first = car.path.findIndex((px, i) => i % 2 === 0 && (px - x) * Math.cos(headingRad) + (car.path[i + 1] - y) * Math.sin(headingRad) > 0);
    if (first >= 0) {
      canvas.context.globalAlpha = car.id === chosen ? 1 : car.planning ? (chosen ? 0.45 : 0.85) : 0.4;
      canvas.trace([x, y, ...car.path.slice(first)]);
      canvas.stroke(paint(car), car.id === chosen || car.planning ? 0.2 : 0.14, [0.01, 0.45 * canvas.rem]);
    }
  }
  canvas.context.globalAlpha = 1;
}

/**
 * Begins the outline of a body, and calls `draw` with the car's front at the origin and its nose along x.
 * @param {MapCanvas} canvas @param {Spot} at @param {Car} car @param {(lengthPx: number, widthPx: number) => void} draw
 */
function withBody(canvas, at, car, draw) {
  const { context, camera } = canvas;
  const front = camera.toScreen(at);
  const truePx = car.lengthM * camera.pxPerM;
  const roomPx = truePx + ((car.gapM ?? Infinity) / 2) * camera.pxPerM;
  const lengthPx = Math.max(LEAST_CAR_PX, truePx, Math.min(LEGIBLE_CAR_REM * canvas.rem, roomPx));
  const legibleWidthPx = Math.min(0.45 * lengthPx, Math.max(WIDEST_M * camera.pxPerM, 0.5 * canvas.rem));
  const widthPx = Math.max(0.75 * LEAST_CAR_PX, car.widthM * camera.pxPerM, lengthPx > truePx ? legibleWidthPx : 0);
  context.save();
  context.translate(front.x, front.y);
  context.rotate(-camera.headingOf(at));
  context.translate(lengthPx - truePx, 0);
  context.beginPath();
  context.roundRect(-lengthPx, -widthPx / 2, lengthPx, widthPx, [0.18, 0.4, 0.4, 0.18].map((share) => share * widthPx));
  draw(lengthPx, widthPx);
  context.restore();
}

/** @param {MapCanvas} canvas @param {Car[]} cars @param {Paint} paint @param {string} chosen @param {boolean} onMap */
export function drawCars(canvas, cars, paint, chosen, onMap) {
  const { context, rem } = canvas;
  for (const car of cars) {
    withBody(canvas, car.at, car, (lengthPx, widthPx) => {
      const colour = (car.gapM ?? 1) < 0 ? ALARM : paint(car);
      const hollow = !car.radio && lengthPx > 2 * LEAST_CAR_PX;
      canvas.fill(hollow ? BACKGROUND : colour);
      if (hollow || car.id === chosen) {
        canvas.stroke(car.id === chosen ? "#fff" : colour, car.id === chosen ? 0.16 : 0.1);
      }
      if (lengthPx > 14) {
        context.fillStyle = "#0d141caa";
        context.fillRect(-0.4 * lengthPx, -0.37 * widthPx, 0.14 * lengthPx, 0.74 * widthPx);
        context.fillRect(-0.86 * lengthPx, -0.34 * widthPx, 0.09 * lengthPx, 0.68 * widthPx);
      }
      if (car.braking) {
        context.fillStyle = "#ff3b30";
        context.fillRect(-lengthPx - 0.15 * rem, -0.5 * widthPx, Math.max(0.25 * rem, 0.09 * lengthPx), widthPx);
      }
      if (car.guarding) {
        canvas.line({ x: 0.3 * rem, y: -0.65 * widthPx }, { x: 0.3 * rem, y: 0.65 * widthPx });
        canvas.stroke(GUARD, 0.22);
      }
    });
  }
  /** @type {Point[]} */
  const taken = [];
  const named = onMap
    ? cars.reduce((letters, { id }) => letters + id.length, 0) <= MOST_LETTERS_ON_MAP
    : cars.length <= (canvas.camera.pxPerM > 2 ? MOST_NAMES : MOST_NAMES / 2);
  for (const car of named ? cars : cars.filter(({ id }) => id === chosen)) {
    const widthPx = 0.6 * rem * car.id.length;
    // Beside a street that runs up the screen, a name needs half its own width too.
    const clearPx = onMap ? (widthPx / 2) * Math.abs(Math.sin(canvas.camera.headingOf(car.at))) : 0;
    const at = beside(middleOf(canvas, car), canvas.camera.headingOf(car.at), 1.8 * canvas.camera.pxPerM + 0.9 * rem + clearPx);
    if (car.id === chosen || taken.every(({ x, y }) => Math.abs(x - at.x) > widthPx || Math.abs(y - at.y) > rem)) {
      taken.push(at);
      canvas.label(car.id, at, paint(car), car.id === chosen ? 1.1 : 0.9);
    }
  }
}

/** @param {MapCanvas} canvas @param {Moment} moment @param {Mark[]} marks */
export function drawCrashes(canvas, moment, marks) {
  for (const mark of marks) {
    const ageS = moment.timeS - mark.timeS;
    const car = moment.cars.get(mark.vehicle);
    if (mark.collision && car && ageS >= 0 && ageS < CRASH_SHOWN_S) {
      const { x, y } = canvas.camera.toScreen(car.at);
      canvas.context.globalAlpha = Math.min(1, CRASH_SHOWN_S - ageS);
      canvas.context.beginPath();
      for (let point = 0; point < 20; point++) {
        const radiusPx = (point % 2 ? 0.7 : 1.5) * canvas.rem;
        canvas.context.lineTo(x + radiusPx * Math.sin((point * Math.PI) / 10), y + radiusPx * Math.cos((point * Math.PI) / 10));
      }
      canvas.context.closePath();
      canvas.fill("#ff7a3366");
      canvas.stroke(ALARM, 0.14);
    }
  }
  canvas.context.globalAlpha = 1;
}

/** @param {MapCanvas} canvas @param {Moment} moment @param {string} chosen @param {Paint} paint */
export function drawGhosts(canvas, moment, chosen, paint) {
  const { camera, rem } = canvas;
  /** @type {number[]} */
  const labelledAtX = [];
  for (const link of moment.links.filter(({ to }) => to === chosen)) {
    const truth = moment.cars.get(link.from);
    if (!link.ghost || !truth) {
      continue;
    }
    const believed = camera.toScreen(rear(link.ghost, truth.lengthM / 2));
    const ghost = camera.within(believed, 0, 0);
    const beyond = camera.sees(believed, 0) ? "" : ` (off the screen ${believed.x < camera.widthPx / 2 ? "←" : "→"})`;
    withBody(canvas, link.ghost, truth, () => {
      canvas.fill("#ffffff40");
      canvas.stroke(link.lie ? ALARM : "#fff", link.lie ? 0.2 : 0.11, [0.25 * rem, 0.25 * rem]);
    });
    if (labelledAtX.length < MOST_GHOST_LABELS) {
      // A bracket under the road, from where it is believed to be to where it is.
      const row = labelledAtX.filter((x) => Math.abs(x - ghost.x) < 8 * rem).length;
      const real = middleOf(canvas, truth);
      const { y } = camera.within({ x: 0, y: ghost.y + 1.8 * camera.pxPerM + (3.3 + 2.6 * row) * rem }, 0, 4 * rem);
      const [corner, end] = [{ x: ghost.x, y }, { x: real.x, y }];
      const { x } = camera.within(corner, (beyond ? 9 : 6) * rem, 0);
      const wrongM = errorM(link, moment.cars) ?? 0;
      canvas.line(ghost, corner);
      canvas.stroke(MUTED, 0.07, [0.2 * rem, 0.2 * rem]);
      canvas.line(end, { x: end.x, y: end.y - 1.3 * rem });
      canvas.stroke(paint(truth), 0.07);
      canvas.line(corner, end);
      canvas.stroke(ALARM, 0.18);
      canvas.label(`${link.from}, heard ${link.ageS?.toFixed(1)} s ago${beyond}`, { x, y: y + 0.8 * rem }, TEXT);
      const wrong = link.lie ? `falsified: ${lieInWords(link, moment.cars)}` : `${wrongM.toFixed(1)} m wrong`;
      canvas.label(wrong, { x, y: y + 1.8 * rem }, wrongM < 1 && !link.lie ? MUTED : ALARM);
      labelledAtX.push(ghost.x);
    }
  }
}
