// Speed, gap, age of information and a shared radio's busy ratio over the recent past.

import { ALARM, TEXT, LINE, ofPlace, MUTED } from "./colours.js";
import { element, FONT, remPx } from "./dom.js";
import uPlot from "./uplot.js";

const OF_VEHICLES = /** @type {const} */ (["speed", "gap", "age"]);
const QUANTITIES = /** @type {const} */ ([...OF_VEHICLES, "busy"]);

/** So that a steady platoon looks steady, and not like its own rounding. */
const LEAST_SPAN = { speed: 4, gap: 4, age: 0.5, busy: 100 };

export class Charts {
  /** @type {uPlot[]} */
  #plots = [];
  /** @type {Sample[]} */
  #samples = [];
  /** @type {string[]} */
  #roster = [];
  /** @type {Set<string>} */
  #leaders = new Set();
  #chosen = "";
  #untilS = 0;
  #historyS = 1;

  constructor() {
    new ResizeObserver(() => this.#build()).observe(element("chart-speed"));
  }

  /**
   * Each of the roster gets a line. Without one, a band spans all vehicles, around their mean.
   * @param {string[]} roster
   * @param {string[]} platoonLeaders whose gaps are left out
   * @param {number} historyS
   */
  reset(roster, platoonLeaders, historyS) {
    this.#historyS = historyS;
    this.#roster = roster;
    this.#leaders = new Set(platoonLeaders);
    this.#build();
  }

  clear() {
    this.#samples = [];
  }

  /** @param {string} id */
  choose(id) {
    this.#chosen = id;
    if (!this.#roster.length) {
      this.#samples.forEach((sample) => OF_VEHICLES.forEach((quantity) => (sample[quantity][3] = null)));
    }
    this.#build();
  }

  /** @param {Scene} scene */
  add(scene) {
    /** @type {Map<string, number>} */
    const ages = new Map();
    const believed = scene.links.filter((link) => link.ghost);
    for (const { to, ageS } of believed.length ? believed : scene.links) {
      if (ageS !== undefined) {
        ages.set(to, Math.max(ageS, ages.get(to) ?? 0));
      }
    }
    this.#samples.push({
      timeS: scene.timeS,
      speed: this.#lines(new Map(scene.cars.map((car) => [car.id, car.speedMps]))),
      gap: this.#lines(new Map(scene.cars.flatMap(({ id, gapM }) =>
        (gapM === undefined || this.#leaders.has(id) ? [] : [[id, gapM]])))),
      age: this.#lines(ages),
      busy: scene.busy ? [100 * scene.busy.max, 100 * scene.busy.mean] : [null, null],
    });
  }

  /** @param {Map<string, number>} valueById */
  #lines(valueById) {
    if (this.#roster.length) {
      return this.#roster.map((id) => valueById.get(id) ?? null);
    }
    const sorted = Float64Array.from(valueById.values()).sort();
    const mean = sorted.length ? sorted.reduce((sum, value) => sum + value, 0) / sorted.length : null;
    return [sorted.at(-1) ?? null, sorted.at(0) ?? null, mean, valueById.get(this.#chosen) ?? null];
  }

  /** @param {number} timeS */
  forgetBefore(timeS) {
    this.#samples = this.#samples.filter((sample) => sample.timeS >= timeS - this.#historyS);
  }

  /** @param {number} untilS */
  draw(untilS) {
    this.#untilS = untilS;
    const shown = this.#samples.filter((sample) => sample.timeS <= untilS);
    const timesS = shown.map((sample) => sample.timeS);
    this.#plots.forEach((plot, i) =>
      plot.setData([timesS, ...plot.series.slice(1).map((_, line) => shown.map((sample) => sample[QUANTITIES[i]][line]))]));
  }

  /** @param {keyof LEAST_SPAN} quantity @returns {uPlot.Series[]} */
  #series(quantity) {
    const width = remPx() / 10;
    if (quantity === "busy") {
      return [{ stroke: "#56b4e9", width }, { stroke: TEXT, width }];
    }
    if (!this.#roster.length) {
      return [{ stroke: "#56b4e9", width }, { stroke: "#56b4e9", width }, { stroke: TEXT, width }, { stroke: "#f5e14b", width: 2 * width }];
    }
    return this.#roster.map((id, place) => ({
      stroke: ofPlace(place, this.#roster.length),
      width: id === this.#chosen ? 2 * width : width,
      alpha: this.#chosen && id !== this.#chosen ? 0.5 : 1,
    }));
  }

  #build() {
    const rem = remPx();
    const axis = { stroke: MUTED, font: `${Math.round(0.8 * rem)}px ${FONT}`, grid: { stroke: LINE, width: 1 }, ticks: { show: false }, gap: 3 };
    this.#plots.forEach((plot) => plot.destroy());
    this.#plots = QUANTITIES.map((quantity) => {
      const container = element(`chart-${quantity}`);
      return new uPlot({
        width: container.clientWidth,
        height: container.clientHeight,
        padding: [0.5 * rem, rem, 0, 0],
        legend: { show: false },
        cursor: { show: false },
        scales: {
          x: { time: false, range: () => [Math.max(0, this.#untilS - this.#historyS), Math.max(this.#historyS, this.#untilS)] },
          y: { range: (_, least, most) => (quantity === "busy" ? [0, LEAST_SPAN.busy] : extent(quantity, least ?? 0, most ?? 0)) },
        },
        axes: [
          { ...axis, size: 1.4 * rem, space: 4 * rem, values: (_, ticks) => ticks.map((tick) => `${tick} s`) },
          { ...axis, size: 2.3 * rem, space: 1.8 * rem },
        ],
        series: [{}, ...this.#series(quantity).map((series) => ({ ...series, points: { show: false } }))],
        bands: this.#roster.length || quantity === "busy" ? [] : [{ series: [1, 2], fill: "#56b4e930" }],
        hooks: quantity === "gap" ? { draw: [markContact] } : {},
      }, [[]], container);
    });
    this.draw(this.#untilS);
  }
}

/**
 * The axis moves in whole steps, or it would jitter. Gaps and ages start at zero.
 * @param {keyof LEAST_SPAN} quantity @param {number} least @param {number} most
 * @returns {[number, number]}
 */
function extent(quantity, least, most) {
  const low = quantity === "speed" ? least : Math.min(0, least);
  const step = 2 ** Math.ceil(Math.log2(Math.max(LEAST_SPAN[quantity], most - low) / 4));
  const from = Math.floor(low / step) * step;
  return [from, Math.max(from + LEAST_SPAN[quantity], (Math.floor(most / step) + 1) * step)];
}

/** @param {uPlot} plot */
function markContact({ ctx, bbox, valToPos }) {
  ctx.fillStyle = ALARM;
  ctx.fillRect(bbox.left, valToPos(0, "y", true) - devicePixelRatio, bbox.width, 2 * devicePixelRatio);
}
