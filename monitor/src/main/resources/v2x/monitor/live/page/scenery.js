// The road and what stands beside it.

import { ALARM, TEXT, MUTED } from "./colours.js";
import { beside } from "./canvas.js";
import * as server from "./server.js";

/** @typedef {import("./canvas.js").MapCanvas} MapCanvas */

const MARGIN_M = 1500;
const MAST_REM = 4.2;

/** Roads are endless, so this holds the stretch around the vehicles and fetches another as they near its end. A network comes whole. */
export class SceneryCache {
  /** @type {Scenery} */
  scenery = { surfaces: [], markings: [], obstacles: [], zones: [], signs: [], signals: [] };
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
          [this.scenery, this.#fromM, this.#toM] = title.onMap ? [scenery, -Infinity, Infinity] : [scenery, fromM, toM];
          this.#fetching = false;
        },
        () => setTimeout(() => (this.#fetching = false), 1000));
    }
  }
}

/** Where a roadside unit's antenna is on the screen. @param {MapCanvas} canvas @param {Sign} sign */
export const antenna = (canvas, sign) => beside(canvas.camera.toScreen(sign), canvas.camera.headingOf(sign), MAST_REM * canvas.rem);

/** @param {MapCanvas} canvas @param {Scenery} scenery */
export function drawRoad(canvas, scenery) {
  const { pxPerM } = canvas.camera;
  // Every edge first and every surface over them, so that roads which meet have one outline.
  for (const surface of scenery.surfaces) {
    canvas.trace(surface);
    canvas.stroke("#66788c", 0.2);
  }
  for (const surface of scenery.surfaces) {
    canvas.trace(surface);
    canvas.fill("#26313e");
  }
  for (const marking of scenery.markings) {
    canvas.trace(marking);
    canvas.stroke("#8d9daf", 0.09, [4 * pxPerM, 6 * pxPerM]);
  }
}

/** Zones, obstacles and signs. @param {MapCanvas} canvas @param {Scenery} scenery @param {number} timeS */
export function drawRoadside(canvas, scenery, timeS) {
  const { pxPerM } = canvas.camera;
  for (const zone of scenery.zones.filter(({ fromS, untilS }) => fromS <= timeS && timeS < untilS)) {
    canvas.trace(zone.outline);
    if (zone.kind === "range") {
      canvas.fill("#56b4e90f");
      canvas.stroke("#56b4e988", 0.1, [6, 6]);
      continue;
    }
    canvas.fill(zone.kind === "stop" ? TEXT : "#ff7a3326");
    caption(canvas, zone.outline, zone.kind === "stop" ? "stop line" : "jammed", zone.kind === "stop" ? TEXT : ALARM);
  }
  for (const obstacle of scenery.obstacles) {
    canvas.trace(obstacle);
    canvas.context.closePath();
    canvas.fill("#ff7a3388");
    canvas.stroke(ALARM, 0.1);
    caption(canvas, obstacle, "obstacle", ALARM);
  }
  const posts = scenery.signs.filter((sign) => sign.kind === "post");
  const others = scenery.signs.filter((sign) => sign.kind !== "post");
  const apartPx = posts.length > 1 ? Math.hypot(posts[1].x - posts[0].x, posts[1].y - posts[0].y) * pxPerM : Infinity;
  const every = 2 ** Math.max(0, Math.ceil(Math.log2((8 * canvas.rem) / apartPx)));
  for (const sign of scenery.signs) {
    const thinned = sign.kind === "post" && ((parseFloat(sign.text) / 50) % every !== 0 || others.some(({ x, y }) => x === sign.x && y === sign.y));
    if (!thinned && canvas.camera.sees(canvas.camera.toScreen(sign), 6 * canvas.rem)) {
      drawSign(canvas, sign);
    }
  }
}

/** Names a shape, under the middle of what is in view of it. @param {MapCanvas} canvas @param {number[]} outline @param {string} text @param {string} colour */
function caption(canvas, outline, text, colour) {
  const seen = outline
    .flatMap((x, i) => (i % 2 ? [] : [canvas.camera.toScreen({ x, y: outline[i + 1] })]))
    .filter((point) => canvas.camera.sees(point, 0));
  if (seen.length) {
    const x = seen.reduce((sum, point) => sum + point.x, 0) / seen.length;
    canvas.label(text, { x, y: Math.max(...seen.map((point) => point.y)) + 0.8 * canvas.rem }, colour);
  }
}

/** @param {MapCanvas} canvas @param {Sign} sign */
function drawSign(canvas, sign) {
  const foot = canvas.camera.toScreen(sign);
  /** @param {number} distanceRem */
  const out = (distanceRem) => beside(foot, canvas.camera.headingOf(sign), distanceRem * canvas.rem);
  if (sign.kind === "post") {
    canvas.line(foot, out(0.4));
    canvas.stroke("#66788c", 0.12);
    canvas.label(sign.text, out(2.3), "#66788c", 0.75, 400);
    return;
  }
  const head = sign.kind === "rsu" ? antenna(canvas, sign) : out(sign.kind === "limit" ? 2.4 : 3.4);
  canvas.line(foot, head);
  canvas.stroke(MUTED, 0.08);
  if (sign.kind !== "rsu") {
    canvas.label(sign.kind === "limit" ? `limit ${sign.text}` : sign.text, head, TEXT);
    if (sign.kind === "meter") {
      canvas.line(foot, beside(foot, canvas.camera.headingOf(sign), -Math.max(canvas.rem, 3.5 * canvas.camera.pxPerM)));
      canvas.stroke(TEXT, 0.2);
    }
    return;
  }
  for (const radiusRem of [0.65, 1]) {
    canvas.circle(head, radiusRem * canvas.rem);
    canvas.stroke(`rgba(86,180,233,${1.3 - radiusRem})`, 0.12);
  }
  canvas.circle(head, 0.33 * canvas.rem);
  canvas.fill("#56b4e9");
  const name = sign.text.toLowerCase() === "rsu" ? "roadside unit" : `roadside unit ${sign.text}`;
  canvas.label(name, { x: head.x, y: head.y + 1.7 * canvas.rem }, "#56b4e9");
}
