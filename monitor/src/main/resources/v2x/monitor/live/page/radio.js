// Who listens to whom, and the messages on their way.

import { rear } from "./camera.js";
import { ALARM, ofLink } from "./colours.js";
import { beside } from "./canvas.js";
import { indexed, keyOf, MESSAGE_LIFE_S } from "./player.js";
import { antenna } from "./scenery.js";

/** @typedef {import("./canvas.js").MapCanvas} MapCanvas */
/** @typedef {{ link: Link, from: Point, via: Point, to: Point, strength: number }} Arc */

/** A message is animated far slower than it travels, starting when it is delivered or lost. */
const FLIGHT_S = 0.55;
const LOST_AT = 0.55;
const MOST_ARCS_WITH_MESSAGES = 250;

/** @param {MapCanvas} canvas @param {Moment} moment @param {Scenery} scenery @param {string} chosen */
export function drawRadio(canvas, moment, scenery, chosen) {
  const antennas = new Map(scenery.signs.filter(({ kind }) => kind === "rsu").map((sign) => [sign.text, antenna(canvas, sign)]));
  // Where cars talk to each other, links to roadside units are drawn faintly.
  const roadsideStrength = moment.links.some((link) => link.ghost) ? 0.22 : 0.65;
  const arcs = moment.links.flatMap((link) => arcOf(canvas, link, moment, antennas, chosen, roadsideStrength) ?? []);
  // With many links, messages are drawn smaller so that the cars stay visible.
  const scale = Math.max(0.55, Math.min(1, 10 / arcs.filter(({ strength }) => strength > 0.3).length));
  for (const arc of arcs.sort((a, b) => a.strength - b.strength)) {
    canvas.context.globalAlpha = arc.strength;
    drawArrow(canvas, arc);
    if (arcs.length <= MOST_ARCS_WITH_MESSAGES || arc.link.to === chosen) {
      drawMessages(canvas, arc, moment, arc.link.to === chosen ? 1 : scale);
    }
  }
  canvas.context.globalAlpha = 1;
}

/**
 * Links from ahead bow out to the left of the road and those from behind to the right. Null if it is not in view.
 * @param {MapCanvas} canvas @param {Link} link @param {Moment} moment @param {Map<string, Point>} antennas @param {string} chosen
 * @param {number} roadsideStrength
 * @returns {Arc | null}
 */
function arcOf(canvas, link, moment, antennas, chosen, roadsideStrength) {
  const { camera, rem } = canvas;
  const [sender, receiver] = [moment.cars.get(link.from), moment.cars.get(link.to)];
  /** @param {Car | undefined} car @param {string} id */
  const place = (car, id) => (car ? camera.toScreen(rear(car.at, car.lengthM / 2)) : antennas.get(id));
  const [from, to] = [place(sender, link.from), place(receiver, link.to)];
  if (!from || !to) {
    return null;
  }
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  if (!sender || !receiver) {
    const mine = link.from === chosen || link.to === chosen;
    const inView = camera.sees(from, 0) && camera.sees(to, 0);
    const via = { x: middle.x, y: middle.y + (sender ? 4 : 1) * rem };
    return inView ? { link, from, via, to, strength: mine ? 0.9 : chosen ? 0.12 : roadsideStrength } : null;
  }
  const lengthPx = Math.hypot(to.x - from.x, to.y - from.y);
  if (lengthPx < 0.5 * rem || !(camera.sees(from, 0) || camera.sees(to, 0))) {
    return null;
  }
  const headingRad = Math.atan2(to.y - from.y, from.x - to.x);
  // A link across to another carriageway has no cars to clear, so it runs straighter.
  const flatness = 0.3 + 0.7 * Math.cos(headingRad - camera.headingOf(receiver.at)) ** 4;
  const bowPx = flatness * Math.min(0.3 * camera.heightPx, 0.5 * lengthPx, 3 * rem + 0.1 * lengthPx);
  /** @param {Point} at @param {Car} car */
  const side = (at, car) => beside(at, headingRad, -(car.widthM / 2) * camera.pxPerM - 0.15 * rem);
  return {
    link,
    from: side(from, sender),
    via: beside(middle, headingRad, -2 * bowPx),
    to: side(to, receiver),
    strength: !chosen || link.to === chosen || link.cut ? 1 : 0.4,
  };
}

/** @param {Arc} arc @param {number} share @returns {Point} */
function along({ from, via, to }, share) {
  const [a, b, c] = [(1 - share) ** 2, 2 * share * (1 - share), share ** 2];
  return { x: a * from.x + b * via.x + c * to.x, y: a * from.y + b * via.y + c * to.y };
}

/** @param {MapCanvas} canvas @param {Arc} arc */
function drawArrow(canvas, arc) {
  const { context, rem } = canvas;
  const { link, from, via, to } = arc;
  const colour = link.cut ? ALARM : ofLink(link.loss ?? 0);
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.quadraticCurveTo(via.x, via.y, to.x, to.y);
  canvas.stroke(colour, 0.1, link.cut ? [0.3 * rem, 0.4 * rem] : []);
  const backRad = Math.atan2(via.y - to.y, via.x - to.x);
  const headPx = Math.min(0.7 * rem, 0.25 * Math.hypot(to.x - from.x, to.y - from.y));
  context.beginPath();
  context.moveTo(to.x, to.y);
  for (const turnRad of [-0.38, 0.38]) {
    context.lineTo(to.x + headPx * Math.cos(backRad + turnRad), to.y + headPx * Math.sin(backRad + turnRad));
  }
  canvas.fill(colour);
  if (link.cut) {
    const top = along(arc, 0.5);
    canvas.label("cut", { x: top.x, y: top.y - 1.1 * rem }, ALARM, 1, 700);
  }
}

/** @param {MapCanvas} canvas @param {Arc} arc @param {Moment} moment @param {number} scale the share of their full size */
function drawMessages(canvas, arc, moment, scale) {
  const key = keyOf(arc.link);
  const size = 0.4 + Math.min(0.6, Math.hypot(arc.to.x - arc.from.x, arc.to.y - arc.from.y) / (12 * canvas.rem));
  for (const scene of moment.recent) {
    const then = indexed(scene).links.get(key);
    const ageS = moment.timeS - scene.timeS;
    const share = ageS / FLIGHT_S;
    if (then?.delivered && share < 1) {
      canvas.circle(along(arc, share), 0.24 * scale * size * canvas.rem);
      canvas.fill("#fff");
    }
    if (then?.lost && ageS < MESSAGE_LIFE_S) {
      // A lost message stops short, falls and fades.
      const faded = Math.max(0, (ageS - LOST_AT * FLIGHT_S) / (MESSAGE_LIFE_S - LOST_AT * FLIGHT_S));
      const at = along(arc, Math.min(share, LOST_AT) - (then.delivered ? 0.04 : 0));
      canvas.context.globalAlpha = arc.strength * (1 - faded);
      canvas.cross({ x: at.x, y: at.y + 2 * faded * size * canvas.rem }, 0.3 * Math.sqrt(scale) * size, ALARM);
      canvas.context.globalAlpha = arc.strength;
    }
  }
}
