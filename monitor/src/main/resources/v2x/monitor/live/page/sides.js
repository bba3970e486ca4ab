// Two runs side by side. The outer page keeps the clock and the controls, and shows this same page for each run in a frame.

import { button, element, write } from "./dom.js";
import { Player } from "./player.js";

const LETTERS = ["a", "b"];
const NARROW_PX = 950;

/** Whether this page is one side of another. */
export const framed = parent !== window && /\/[ab]\/$/.test(location.pathname);

/** All three pages talk through events on the outer one. @param {string} type @param {unknown} detail */
const tell = (type, detail) => (framed ? parent : window).dispatchEvent(new CustomEvent(type, { detail }));

/** @template T @param {string} type @param {(detail: T) => void} listener */
const hear = (type, listener) =>
  (framed ? parent : window).addEventListener(type, (event) => listener(/** @type {CustomEvent<T>} */ (event).detail));

/** The player of a side, whose playhead is that of the outer page. */
export class SidePlayer extends Player {
  /** @type {Player | undefined} */
  #leader;
  #leaderSeeks = 0;

  /** @param {ConstructorParameters<typeof Player>[0]} listener */
  constructor(listener) {
    super(listener);
    hear("playhead", (/** @type {Player} */ leader) => (this.#leader = leader));
  }

  advance() {
    const leader = this.#leader;
    if (!leader) {
      return;
    }
    if (this.replay && leader.seeks !== this.#leaderSeeks) {
      this.#leaderSeeks = leader.seeks;
      this.seek(leader.timeS);
    }
    this.playing = leader.playing;
    this.replaySpeed = leader.replaySpeed;
    this.moveTo(Math.min(leader.timeS, this.standing?.endS ?? 0));
  }
}

export class Sides {
  #player;
  #shown = false;
  #chosen = "";
  #besideMps = [Infinity, -Infinity];

  /** What each side last showed. @type {Map<string, Scene>} */
  #scenes = new Map();

  /** @param {Player} player @param {(id: string) => void} choose */
  constructor(player, choose) {
    this.#player = player;
    hear("choice", (/** @type {string} */ id) => {
      if (id !== this.#chosen) {
        this.#chosen = id;
        choose(id);
      }
    });
    if (!framed) {
      hear("scene", (/** @type {[string, Scene]} */ [side, scene]) => this.#scenes.set(side, scene));
    } else {
      hear("speeds", (/** @type {[string, number[]]} */ [side, rangeMps]) => {
        this.#besideMps = side === location.pathname ? this.#besideMps : rangeMps;
      });
      document.body.classList.add("side");
      for (const id of ["play", "step"]) {
        button(id).onclick = () => parent.document.getElementById(id)?.click(); // for the keys
      }
      const fit = () => {
        document.documentElement.style.fontSize = `calc(0.9 * ${getComputedStyle(parent.document.documentElement).fontSize})`;
        document.body.classList.toggle("narrow", parent.innerWidth <= NARROW_PX);
      };
      addEventListener("resize", fit);
      fit();
    }
  }

  /** Makes a colour mean the same speed on both sides, and says whether that changed the scale. @param {import("./speeds.js").SpeedScale} scale */
  shareSpeeds(scale) {
    if (!framed) {
      return false;
    }
    tell("speeds", [location.pathname, scale.ownMps]);
    const changed = String(scale.besideMps) !== String(this.#besideMps);
    scale.besideMps = this.#besideMps;
    return changed;
  }

  /** A car that is chosen on one side is chosen on both. @param {string} id */
  share(id) {
    if (id !== this.#chosen) {
      this.#chosen = id;
      tell("choice", id);
    }
  }

  /** The moment as the controls should show it: a setting in which the sides differ has no one value. @param {Moment} moment @returns {Moment} */
  forControls(moment) {
    const [a, b] = this.#scenes.values();
    if (!b) {
      return moment;
    }
    /** @param {"setLoss" | "setDelayS"} key */
    const common = (key) => (a[key] === b[key] ? a[key] : undefined);
    return { ...moment, scene: { ...moment.scene, cars: [...a.cars, ...b.cars], setLoss: common("setLoss"), setDelayS: common("setDelayS") } };
  }

  /** Call it with every frame. It says whether this is the outer page, which draws no road of its own. */
  update() {
    const { sides, scene } = this.#player;
    if (framed) {
      write(element("name"), window.frameElement?.getAttribute("title") ?? "");
      if (scene) {
        tell("scene", [location.pathname, scene]);
      }
    } else if (sides.length) {
      if (!this.#shown) {
        this.#shown = true;
        document.body.classList.add("two-runs");
        element("sides").hidden = false;
        element("sides").append(...sides.map((label, i) =>
          Object.assign(document.createElement("iframe"), { src: `${LETTERS[i]}/`, title: `${LETTERS[i].toUpperCase()}: ${label}` })));
      }
      tell("playhead", this.#player);
    }
    return this.#shown;
  }
}
