// Colours by speed, on a scale that fits the run, and the bars that show a wave on a ring.

import { MUTED, ofSpeed, TEXT } from "./colours.js";
import { element, write } from "./dom.js";

/** So that steady traffic has one colour, and not those of its own rounding. */
const LEAST_SPAN_MPS = 3;

/** Shares of a ring's radius. */
const BAR_FROM = 0.88;
const LONGEST_BAR = 0.45;

export class SpeedScale {
  #leastMps = Infinity;
  #mostMps = -Infinity;

  /** The scale only widens, so a wave that dies away also fades. @param {Scene} scene */
  widen({ cars }) {
    for (const { speedMps } of cars) {
      this.#leastMps = Math.min(this.#leastMps, speedMps);
      this.#mostMps = Math.max(this.#mostMps, speedMps);
    }
  }

  /** The least and greatest speed of the run that is shown beside this one, which the scale holds too. */
  besideMps = [Infinity, -Infinity];

  get ownMps() {
    return [this.#leastMps, this.#mostMps];
  }

  /** Its ends, in whole metres a second. */
  get #ends() {
    const highMps = Math.max(LEAST_SPAN_MPS, Math.ceil(Math.max(this.#mostMps, this.besideMps[1])));
    return [Math.min(Math.floor(Math.min(this.#leastMps, this.besideMps[0])), highMps - LEAST_SPAN_MPS), highMps];
  }

  /** From 0 for the slowest to 1 for the fastest. @param {Car} car */
  shareOf({ speedMps }) {
    const [lowMps, highMps] = this.#ends;
    return (speedMps - lowMps) / (highMps - lowMps);
  }

  drawLegend() {
    const [lowMps, highMps] = this.#ends;
    write(element("key-slow"), String(lowMps));
    write(element("key-fast"), `${highMps} m/s`);
  }
}

/**
 * A bar inside the ring for each car, the longer the slower it is. The gaps in a wave differ too little to see.
 * @param {import("./canvas.js").MapCanvas} canvas @param {Car[]} cars @param {SpeedScale} scale @param {number} lapM
 */
export function drawRingSpeeds(canvas, cars, scale, lapM) {
  if (!cars.length) {
    return;
  }
  const radiusM = lapM / (2 * Math.PI);
  /** A ring turns to the left. @param {Spot} spot @param {number} share of the radius, from the centre */
  const inside = ({ x, y, headingRad }, share) => canvas.camera.toScreen({
    x: x - (1 - share) * radiusM * Math.sin(headingRad),
    y: y + (1 - share) * radiusM * Math.cos(headingRad),
  });
  const widthRem = Math.min(1, (0.35 * lapM * canvas.camera.pxPerM) / cars.length / canvas.rem);
  for (const car of cars) {
    const share = scale.shareOf(car);
    canvas.line(inside(car.at, BAR_FROM), inside(car.at, BAR_FROM - LONGEST_BAR * (1 - share)));
    canvas.stroke(ofSpeed(share), widthRem);
  }
  const speedsMps = cars.map((car) => car.speedMps).sort((a, b) => a - b);
  const { x, y } = inside(cars[0].at, 0);
  canvas.label(`${speedsMps[0].toFixed(1)} to ${speedsMps.at(-1)?.toFixed(1)} m/s`, { x, y: y - 0.6 * canvas.rem }, TEXT, 1.05);
  canvas.label("long bar: slow car", { x, y: y + 0.7 * canvas.rem }, MUTED, 0.8, 400);
}
