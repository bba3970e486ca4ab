// Fetches scenes and moves a playhead through them, smoothly however they arrive.

import { pendingAt, withPendingCut } from "./pending.js";
import * as server from "./server.js";

const HISTORY_S = 30;
const LONGEST_HISTORY_S = 300;
export const MESSAGE_LIFE_S = 0.8;
const POLL_MS = 80;
const IDLE_POLL_MS = 250;
const RETRY_MS = 700;
const SCENE_S = 0.1;
const MAX_REPLAY_SPEED = 100;

export class Player {
  /** @type {PageStatus | null} */
  standing = null;
  connected = false;
  maySteer = false;

  /** The labels of two runs that are shown side by side. @type {string[]} */
  sides = [];
  timeS = 0;

  /** When the request was made that `standing` answers. */
  askedAtMs = 0;

  /** A replay has a clock of its own, and a live run follows the conductor's. */
  playing = false;
  replaySpeed = 1;

  /** @type {Scene[]} */
  #scenes = [];
  #loadedS = -1;
  #seeks = 0;
  #seeking = false;
  #rate = 0;
  #arrivedMs = 0;
  #listener;

  /** @param {{ reset(title: Title | undefined): void, rewound(): void, scene(scene: Scene): void, polled(): void }} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  get replay() {
    return this.standing?.phase === "replay";
  }

  /** How often the playhead has jumped. */
  get seeks() {
    return this.#seeks;
  }

  get running() {
    return this.replay ? this.playing : this.standing?.phase === "running";
  }

  /** What the charts span: half a minute of the audience's time, at the speed that the scenario opens with. */
  get historyS() {
    return Math.min(LONGEST_HISTORY_S, HISTORY_S * Math.max(1, this.standing?.title?.speed ?? 1));
  }

  /** One request at a time, for ever: a page that falls behind simply asks for more at once. */
  async fetchForEver() {
    for (;;) {
      let waitMs = RETRY_MS;
      const [seeks, askedAtMs] = [this.#seeks, performance.now()];
      const answer = await server.state(this.#loadedS, this.#wantedS()).catch(() => null);
      this.connected = answer !== null;
      if (answer) {
        this.askedAtMs = seeks === this.#seeks ? askedAtMs : this.askedAtMs;
        waitMs = seeks === this.#seeks && this.#take(answer) ? (this.running || this.replay ? POLL_MS : IDLE_POLL_MS) : 0;
      }
      this.#listener.polled();
      await new Promise((resolve) => setTimeout(resolve, document.hidden ? RETRY_MS : waitMs));
    }
  }

  #wantedS() {
    if (!this.standing) {
      return -1;
    }
    // The history comes first and perhaps thinned, so that the scenes around the playhead come whole.
    const aheadS = this.#seeking ? -MESSAGE_LIFE_S : 1 + Math.min(this.replaySpeed, MAX_REPLAY_SPEED);
    return this.replay ? this.timeS + aheadS : Infinity;
  }

  /**
   * Says whether the answer was all that is needed for now.
   * @param {Answer} answer
   */
  #take({ standing, sides, scenes, maySteer }) {
    const before = this.standing;
    this.standing = standing;
    this.maySteer = maySteer;
    this.sides = sides;
    if (!before || standing.title?.key !== before.title?.key) {
      this.#listener.reset(standing.title);
      this.replaySpeed = standing.title?.speed ?? 1;
      this.seek(this.replay ? this.openingS : standing.endS);
      return false;
    }
    if (this.replay && standing.note !== before.note) {
      this.seek(this.timeS); // its scenes have gained their messages and beliefs
      return false;
    }
    const newest = scenes.at(-1);
    if (newest) {
      const nowMs = performance.now();
      const rate = (newest.timeS - this.#loadedS) / ((nowMs - this.#arrivedMs) / 1000);
      this.#rate = this.#scenes.length ? this.#rate + (Math.min(rate, standing.speed ?? rate) - this.#rate) / 3 : 0;
      this.#arrivedMs = nowMs;
      this.#loadedS = newest.timeS;
      this.#scenes.push(...scenes);
      scenes.forEach(this.#listener.scene);
      this.advance(0); // a hidden page draws no frames, and must not pile up scenes
    }
    const complete = !this.#seeking;
    this.#seeking = false;
    return complete;
  }

  /** Where the page opens. A run that was stopped before that opens at its beginning. */
  get openingS() {
    const startS = this.standing?.title?.startS ?? 0;
    return this.replay && startS >= (this.standing?.endS ?? 0) ? 0 : startS;
  }

  /** @param {number} timeS */
  seek(timeS) {
    this.timeS = Math.max(0, Math.min(timeS, this.standing?.endS ?? 0));
    this.#loadedS = this.timeS - this.historyS - 1;
    this.#scenes = [];
    this.#seeks++;
    this.#seeking = true;
    this.#listener.rewound();
  }

  stepOn() {
    this.playing = false;
    this.timeS = this.#scenes.find((scene) => scene.timeS > this.timeS)?.timeS ?? this.timeS;
  }

  /** @param {number} wallS since the last call */
  advance(wallS) {
    const newestS = this.#scenes.at(-1)?.timeS;
    if (newestS === undefined) {
      return;
    }
    const behindS = newestS - this.timeS;
    let moveS;
    if (this.replay) {
      moveS = this.playing ? wallS * Math.min(this.replaySpeed, MAX_REPLAY_SPEED) : 0;
      this.playing &&= this.timeS < (this.standing?.endS ?? 0);
    } else if (behindS > 1 + this.#rate) {
      moveS = behindS - SCENE_S;
    } else if (this.running) {
      // It stays a little behind the newest scene, so that there is always one to move towards.
      moveS = wallS * (this.#rate + 2 * (behindS - SCENE_S - 0.15 * this.#rate));
    } else {
      moveS = wallS * (0.4 + 8 * behindS);
    }
    this.moveTo(moveS >= behindS ? Math.max(this.timeS, newestS) : this.timeS + Math.max(0, moveS));
  }

  /** Moves the playhead on, and forgets the scenes that are no longer drawn. @param {number} timeS */
  moveTo(timeS) {
    this.timeS = timeS;
    while (this.#scenes.length > 1 && this.#scenes[1].timeS < this.timeS - MESSAGE_LIFE_S) {
      this.#scenes.shift();
    }
  }

  /** The scene that a moment is made from, if it has come. */
  get scene() {
    return this.#seeking ? undefined : this.#scenes.filter((scene) => scene.timeS <= this.timeS).at(-1) ?? this.#scenes[0];
  }

  /** @param {Scene} scene @returns {Moment} */
  momentOf(scene) {
    const index = this.#scenes.indexOf(scene);
    const next = this.#scenes[index + 1] ?? scene;
    const share = next === scene ? 0 : Math.max(0, (this.timeS - scene.timeS) / (next.timeS - scene.timeS));
    const { cars, links, others } = indexed(next);
    const pending = pendingAt(this.standing, scene);
    return {
      timeS: this.timeS,
      scene,
      cars: new Map(scene.cars.map((car) => [car.id, { ...car, at: between(car.at, cars.get(car.id)?.at, share) }])),
      links: scene.links.map((link) => withPendingCut(link, pending)).map((link) =>
        link.ghost ? { ...link, ghost: between(link.ghost, links.get(keyOf(link))?.ghost, share) } : link),
      others: (scene.others ?? []).map(([id, x, y, headingRad, lengthM, widthM]) =>
        ({ at: between({ x, y, headingRad }, others.get(id), share), lengthM, widthM })),
      recent: this.#scenes.slice(0, index + 1),
      pending,
    };
  }
}

/** No id contains the separator. @param {{ from: string, to: string }} link */
export const keyOf = (link) => `${link.from}>${link.to}`;

/** @type {WeakMap<Scene, { cars: Map<string, Car>, links: Map<string, Link>, others: Map<string, Spot> }>} */
const indexes = new WeakMap();

/** A scene's cars by id and its links by key. @param {Scene} scene */
export function indexed(scene) {
  const index = indexes.get(scene) ?? {
    cars: new Map(scene.cars.map((car) => [car.id, car])),
    links: new Map(scene.links.map((link) => [keyOf(link), link])),
    others: new Map(scene.others?.map(([id, x, y, headingRad]) => [id, { x, y, headingRad }])),
  };
  indexes.set(scene, index);
  return index;
}

/**
 * @param {Spot} from
 * @param {Spot | undefined} to
 * @param {number} share
 * @returns {Spot}
 */
function between(from, to = from, share) {
  const turnRad = to.headingRad - from.headingRad;
  return {
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
    headingRad: from.headingRad + Math.atan2(Math.sin(turnRad), Math.cos(turnRad)) * share,
  };
}

/**
 * How far from the truth a belief is, in metres.
 * @param {Link} link
 * @param {Map<string, Car>} cars
 */
export function errorM(link, cars) {
  const truth = cars.get(link.from)?.at;
  return link.ghost && truth ? Math.hypot(link.ghost.x - truth.x, link.ghost.y - truth.y) : undefined;
}

/**
 * How wrong a falsified message has made a belief, as in "12.0 m, +3.0 m/s".
 * @param {Link} link @param {Map<string, Car>} cars
 */
export function lieInWords(link, cars) {
  /** @param {number} value @param {string} unit @param {string} plus */
  const part = (value, unit, plus) => (Math.abs(value) < 0.05 ? "" : `${value > 0 ? plus : ""}${value.toFixed(1)} ${unit}`);
  const wrongM = errorM(link, cars) ?? 0;
  const parts = [wrongM < 1 ? "" : part(wrongM, "m", ""), part(link.lie?.speedMps ?? 0, "m/s", "+"), part(link.lie?.accelMps2 ?? 0, "m/s²", "+")];
  return parts.filter(Boolean).join(", ") || `${wrongM.toFixed(1)} m`;
}
