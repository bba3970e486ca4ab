// The road and what stands beside it.

import { ALARM, INK, QUIET } from "./colours.js";
import { beside } from "./pen.js";
import * as server from "./server.js";

/** @typedef {import("./pen.js").Pen} Pen */

const MARGIN_M = 1500;
const MAST_REM = 4.2;

/** Roads are endless, so this holds the stretch around the vehicles and fetches another as they near its end. */
export class Surroundings {
  /** @type {Scenery} */
  scenery = { surfaces: [], markings: [], obstacles: [], zones: [], signs: [] };
  #fromM = Infinity;
  #toM = -Infinity;
  #fetching = false;

  /** @param {Scene} scene @param {Title} title */
  cover(scene, title) {
    const positions = scene.cars.map((car) => car.positionM);
    const lowM = title.lapM ? 0 : positions.reduce((a, b) => Math.min(a, b), positions[0] ?? 0);
    const highM = title.lapM ?? positions.reduce((a, b) => Math.max(a, b), positions[0] ?? 0);
    const marginM = title.lapM ? 0 : MARGIN_M;
    if (!this.#fetching && (lowM - marginM / 2 < this.#fromM || highM + marginM / 2 > this.#toM)) {
      this.#fetching = true;
      // Whole hundreds of metres, so that the dashes stay where they were.
      const [fromM, toM] = [Math.floor((lowM - marginM) / 100) * 100, highM + marginM];
      server.scenery(fromM, toM).then(
        (scenery) => {
          [this.scenery, this.#fromM, this.#toM] = [scenery, fromM, toM];
          this.#fetching = false;
        },
        () => setTimeout(() => (this.#fetching = false), 1000));
    }
  }
}

/** Where a roadside unit's aerial is on the screen. @param {Pen} pen @param {Sign} sign */
export const aerial = (pen, sign) => beside(pen.camera.toScreen(sign), pen.camera.headingOf(sign), MAST_REM * pen.rem);

/** @param {Pen} pen @param {Scenery} scenery @param {number} timeS */
export function drawScenery(pen, scenery, timeS) {
  const { pxPerM } = pen.camera;
  // Every edge first and every surface over them, so that roads which meet have one outline.
  for (const surface of scenery.surfaces) {
    pen.trace(surface);
    pen.stroke("#66788c", 0.2);
  }
  for (const surface of scenery.surfaces) {
    pen.trace(surface);
    pen.fill("#26313e");
  }
  for (const marking of scenery.markings) {
    pen.trace(marking);
    pen.stroke("#8d9daf", 0.09, [4 * pxPerM, 6 * pxPerM]);
  }
  for (const zone of scenery.zones.filter(({ fromS, untilS }) => fromS <= timeS && timeS < untilS)) {
    pen.trace(zone.outline);
    pen.fill(zone.kind === "stop" ? INK : "#ff7a3326");
    caption(pen, zone.outline, zone.kind === "stop" ? "stop line" : "jammed", zone.kind === "stop" ? INK : ALARM);
  }
  for (const obstacle of scenery.obstacles) {
    pen.trace(obstacle);
    pen.ink.closePath();
    pen.fill("#ff7a3388");
    pen.stroke(ALARM, 0.1);
    caption(pen, obstacle, "obstacle", ALARM);
  }
  const posts = scenery.signs.filter((sign) => sign.kind === "post");
  const apartPx = posts.length > 1 ? Math.hypot(posts[1].x - posts[0].x, posts[1].y - posts[0].y) * pxPerM : Infinity;
  const every = 2 ** Math.max(0, Math.ceil(Math.log2((8 * pen.rem) / apartPx)));
  for (const sign of scenery.signs) {
    const thinned = sign.kind === "post" && (parseFloat(sign.text) / 50) % every !== 0;
    if (!thinned && pen.camera.sees(pen.camera.toScreen(sign), 6 * pen.rem)) {
      drawSign(pen, sign);
    }
  }
}

/** Names a shape, under the middle of what is in view of it. @param {Pen} pen @param {number[]} outline @param {string} text @param {string} colour */
function caption(pen, outline, text, colour) {
  const seen = outline
    .flatMap((x, i) => (i % 2 ? [] : [pen.camera.toScreen({ x, y: outline[i + 1] })]))
    .filter((point) => pen.camera.sees(point, 0));
  if (seen.length) {
    const x = seen.reduce((sum, point) => sum + point.x, 0) / seen.length;
    pen.label(text, { x, y: Math.max(...seen.map((point) => point.y)) + 0.8 * pen.rem }, colour);
  }
}

/** @param {Pen} pen @param {Sign} sign */
function drawSign(pen, sign) {
  const foot = pen.camera.toScreen(sign);
  /** @param {number} distanceRem */
  const out = (distanceRem) => beside(foot, pen.camera.headingOf(sign), distanceRem * pen.rem);
  if (sign.kind === "post") {
    pen.line(foot, out(0.4));
    pen.stroke("#66788c", 0.12);
    pen.label(sign.text, out(2.3), "#66788c", 0.75, 400);
    return;
  }
  const head = sign.kind === "rsu" ? aerial(pen, sign) : out(3.4);
  pen.line(foot, head);
  pen.stroke(QUIET, 0.08);
  if (sign.kind === "limit") {
    pen.label(`limit ${sign.text}`, head, INK);
    return;
  }
  for (const radiusRem of [0.65, 1]) {
    pen.circle(head, radiusRem * pen.rem);
    pen.stroke(`rgba(86,180,233,${1.3 - radiusRem})`, 0.12);
  }
  pen.circle(head, 0.33 * pen.rem);
  pen.fill("#56b4e9");
  const name = sign.text.toLowerCase() === "rsu" ? "roadside unit" : `roadside unit ${sign.text}`;
  pen.label(name, { x: head.x, y: head.y + 1.7 * pen.rem }, "#56b4e9");
}
