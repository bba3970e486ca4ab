// Buttons and sliders. Each shows the run's current setting, and asks the server for a change.

import { button, element, find, percent, write } from "./dom.js";
import * as server from "./server.js";

/** @typedef {import("./player.js").Player} Player */

const ERROR_SHOWN_MS = 5000;

/** Each position that is sent becomes an event, so a drag sends only a few. */
const SLIDER_MS = 300;

let errorTimer = 0;

/** @param {Command} command */
async function send(command) {
  try {
    await server.control(command);
  } catch (problem) {
    write(element("control-error"), `That was not done: ${problem instanceof Error ? problem.message : problem}`);
    element("control-error").hidden = false;
    clearTimeout(errorTimer);
    errorTimer = setTimeout(() => (element("control-error").hidden = true), ERROR_SHOWN_MS);
  }
}

class Slider {
  #input;
  #output;
  #unitsPerValue;
  #format;
  #sending = false;

  /** What the user chose, until a later scene than `#chosenAtS` overrides it. @type {number | null} */
  #chosen = null;
  #chosenAtS = 0;

  /** @param {string} action @param {number} unitsPerValue @param {(value: number) => string} format @param {Player} player */
  constructor(action, unitsPerValue, format, player) {
    this.#input = find(action, HTMLInputElement);
    this.#output = element(`${action}-value`);
    this.#unitsPerValue = unitsPerValue;
    this.#format = format;
    this.#input.oninput = async () => {
      this.#chosen = this.#input.valueAsNumber / unitsPerValue;
      write(this.#output, format(this.#chosen));
      if (!this.#sending) {
        this.#sending = true;
        for (let sent = NaN; this.#chosen !== null && sent !== this.#chosen; ) {
          sent = this.#chosen;
          await send({ action, value: sent });
          await new Promise((resolve) => setTimeout(resolve, SLIDER_MS));
        }
        this.#chosenAtS = player.standing?.endS ?? 0;
        this.#sending = false;
      }
    };
  }

  forget() {
    this.#chosen = null;
  }

  /** @param {number | undefined} value @param {number} timeS */
  show(value, timeS) {
    if (!this.#sending && (this.#chosen === null || timeS > this.#chosenAtS)) {
      this.#chosen = null;
      this.#input.valueAsNumber = (value ?? 0) * this.#unitsPerValue;
      write(this.#output, value === undefined ? "varies" : this.#format(value));
    }
  }
}

export class Controls {
  #player;
  #loss;
  #delay;
  #background;
  #speed = find("speed", HTMLSelectElement);
  #brakeId = "";

  /** Switches that were pressed since the last scene, which a paused run does not show yet. @type {{ policy?: string, guard?: boolean }} */
  #pressed = {};
  #pressedAtS = 0;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.#loss = new Slider("loss", 100, percent, player);
    this.#delay = new Slider("delay", 1000, (delayS) => `${Math.round(1000 * delayS)} ms`, player);
    this.#background = new Slider("background", 1, (perKm) => `${Math.round(perKm)}/km`, player);
    button("play").onclick = () => this.#play();
    button("step").onclick = () => (player.replay ? player.stepOn() : send({ action: "step" }));
    button("restart").onclick = () => (player.replay ? player.seek(0) : send({ action: "restart" }));
    this.#speed.onchange = () => {
      const value = Number(this.#speed.value) || undefined;
      player.replaySpeed = value ?? Infinity;
      return player.replay || send({ action: "speed", value });
    };
    for (const policy of ["hold", "extrapolate"]) {
      button(policy).onclick = () => this.#press({ policy }, policy);
    }
    button("guard").onclick = () => {
      const guard = button("guard").ariaPressed !== "true";
      this.#press({ guard }, guard ? "guard" : "unguard");
    };
    button("brake").onclick = () =>
      send({ action: "brake", vehicle: this.#brakeId, value: Number(find("force", HTMLSelectElement).value) || undefined });
    addEventListener("keydown", (event) => {
      const id = { " ": "play", ArrowRight: "step" }[event.key];
      if (id && (event.target === document.body || (id === "play" && event.target instanceof HTMLInputElement))) {
        event.preventDefault();
        button(id).click();
      }
    });
    // After a click, Space should mean pause, and not that button once more.
    addEventListener("click", ({ target, detail }) => detail > 0 && target instanceof HTMLButtonElement && target.blur());
  }

  get steerable() {
    const { connected, maySteer, standing } = this.#player;
    return connected && maySteer && (standing?.phase === "running" || standing?.phase === "paused");
  }

  /** @param {boolean} sharedRadio whose own loss and delay come before those of the sliders */
  reset(sharedRadio) {
    write(element("loss-name"), sharedRadio ? "Extra loss" : "Loss");
    write(element("delay-name"), sharedRadio ? "Extra delay" : "Delay");
    this.#background.forget();
    this.#loss.forget();
    this.#delay.forget();
    this.#pressed = {};
  }

  /** @param {Link} link */
  toggleLink({ from, to, cut }) {
    return this.steerable && send({ action: cut ? "mend" : "cut", from, to });
  }

  #play() {
    const player = this.#player;
    if (!player.replay) {
      return send({ action: player.running ? "pause" : "resume" });
    }
    if (!player.playing && player.timeS >= (player.standing?.endS ?? 0)) {
      player.seek(0);
    }
    player.playing = !player.playing;
  }

  /** @param {{ policy?: string, guard?: boolean }} change @param {string} action */
  #press(change, action) {
    this.#pressed = { ...this.#pressed, ...change };
    this.#pressedAtS = (this.#player.standing?.endS ?? 0) + 0.3;
    return send({ action });
  }

  drawClock() {
    const { standing, connected, maySteer, replay, running } = this.#player;
    const phase = connected && standing ? standing.phase : "connection lost, trying again";
    write(element("phase"), connected && !replay && !maySteer ? `${phase}, view only` : phase);
    element("phase").classList.toggle("alarm", !connected || phase === "failed");
    element("report").hidden = !["replay", "finished", "interrupted"].includes(phase);
    write(button("play"), running ? "Pause" : "Play");
    const clocked = replay || (this.steerable && Boolean(standing?.pausable));
    button("play").disabled = button("step").disabled = this.#speed.disabled = !clocked;
    button("restart").disabled = !(replay || (connected && maySteer && standing?.restartable && phase !== "starting"));
    find("controls", HTMLFieldSetElement).disabled = !this.steerable;
    write(element("matrix-hint"), this.steerable ? "%, row to column · click to cut" : "%, from row to column");
    if (!replay && phase !== "starting" && document.activeElement !== this.#speed) {
      const value = String(standing?.speed ?? "max");
      if (![...this.#speed.options].some((option) => option.value === value)) {
        this.#speed.add(new Option(`${value}×`, value));
      }
      this.#speed.value = value;
    }
  }

  /** Brake is for the chosen car, or else the foremost of the candidates. @param {Scene} scene @param {string} chosen @param {Car[]} candidates */
  draw(scene, chosen, candidates) {
    this.#loss.show(scene.setLoss, scene.timeS);
    this.#delay.show(scene.setDelayS, scene.timeS);
    this.#background.show(scene.setBackgroundPerKm, scene.timeS);
    element("background-slider").hidden = scene.setBackgroundPerKm === undefined;
    if (scene.timeS > this.#pressedAtS) {
      this.#pressed = {};
    }
    const reporting = scene.cars.filter((car) => car.policy);
    /** @param {(car: Car) => boolean} holds */
    const all = (holds) => reporting.length > 0 && reporting.every(holds);
    for (const policy of ["hold", "extrapolate"]) {
      button(policy).ariaPressed = String(all((car) => (this.#pressed.policy ?? car.policy) === policy));
    }
    const guarded = all((car) => Boolean(this.#pressed.guard ?? car.guard));
    button("guard").ariaPressed = String(guarded);
    write(button("guard"), guarded ? "Guard on" : reporting.some((car) => car.guard) ? "Guard on some" : "Guard off");
    const front = candidates.reduce((a, b) => (b.positionM > a.positionM ? b : a), candidates[0]);
    this.#brakeId = scene.cars.some(({ id }) => id === chosen) ? chosen : (front?.id ?? "");
    write(button("brake"), `Brake ${this.#brakeId}`);
  }
}
