// Buttons and sliders. Each shows the run's current setting, and asks the server for a change.

import { button, element, find, percent, write } from "./dom.js";
import { lastOf } from "./pending.js";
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
  #action;
  #player;

  /** When the user's last choice was sent, or infinity while it is on its way. An older status does not hold it. */
  #sentAtMs = -Infinity;

  /** @param {string} action @param {number} unitsPerValue @param {(value: number) => string} format @param {Player} player */
  constructor(action, unitsPerValue, format, player) {
    this.#input = find(action, HTMLInputElement);
    this.#output = element(`${action}-value`);
    this.#unitsPerValue = unitsPerValue;
    this.#format = format;
    this.#action = action;
    this.#player = player;
    const chosen = () => this.#input.valueAsNumber / unitsPerValue;
    this.#input.oninput = async () => {
      write(this.#output, format(chosen()));
      if (this.#sentAtMs !== Infinity) {
        this.#sentAtMs = Infinity;
        for (let sent = NaN; sent !== chosen(); ) {
          sent = chosen();
          await send({ action, value: sent });
          await new Promise((resolve) => setTimeout(resolve, SLIDER_MS));
        }
        this.#sentAtMs = performance.now();
      }
    };
  }

  /** @param {number | undefined} inForce @param {Command[]} pending */
  show(inForce, pending) {
    const asked = lastOf(pending, this.#action);
    this.#output.classList.toggle("pending", Boolean(asked) && !this.#player.running);
    if (this.#player.askedAtMs > this.#sentAtMs) {
      const value = asked?.value ?? inForce;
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

  /** When Restart was last answered, or infinity while it is on its way. */
  #restartedAtMs = -Infinity;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.#loss = new Slider("loss", 100, percent, player);
    this.#delay = new Slider("delay", 1000, (delayS) => `${Math.round(1000 * delayS)} ms`, player);
    this.#background = new Slider("background", 1, (perKm) => `${Math.round(perKm)}/km`, player);
    button("play").onclick = () => this.#play();
    button("step").onclick = () => (player.replay ? player.stepOn() : send({ action: "step" }));
    button("restart").onclick = () => (player.replay ? player.seek(player.openingS) : this.#restart());
    button("stop").onclick = () => send({ action: "stop" });
    this.#speed.onchange = () => {
      const value = Number(this.#speed.value) || undefined;
      player.replaySpeed = value ?? Infinity;
      return player.replay || send({ action: "speed", value });
    };
    for (const policy of ["hold", "extrapolate"]) {
      button(policy).onclick = () => send({ action: policy });
    }
    button("guard").onclick = () => send({ action: button("guard").ariaPressed === "true" ? "unguard" : "guard" });
    button("brake").onclick = () =>
      send({ action: "brake", vehicle: this.#brakeId, value: Number(find("force", HTMLSelectElement).value) || undefined });
  }

  get steerable() {
    const { connected, maySteer, standing } = this.#player;
    return connected && maySteer && !this.restarting && (standing?.phase === "running" || standing?.phase === "paused");
  }

  /** @param {boolean} sharedRadio whose own loss and delay come before those of the sliders */
  reset(sharedRadio) {
    write(element("loss-name"), sharedRadio ? "Extra loss" : "Loss");
    write(element("delay-name"), sharedRadio ? "Extra delay" : "Delay");
    this.#showSpeed(this.#player.standing?.title?.speed ?? 1);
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
      player.seek(player.openingS);
    }
    player.playing = !player.playing;
  }

  async #restart() {
    this.#restartedAtMs = Infinity;
    this.drawClock();
    await send({ action: "restart" });
    this.#restartedAtMs = performance.now();
  }

  get restarting() {
    return Boolean(this.#player.standing?.restarting) || this.#player.askedAtMs < this.#restartedAtMs;
  }

  /** @param {number | undefined} speed */
  #showSpeed(speed) {
    const value = String(speed ?? "max");
    if (![...this.#speed.options].some((option) => option.value === value)) {
      this.#speed.add(new Option(`${value}×`, value));
    }
    this.#speed.value = value;
  }

  drawClock() {
    const { standing, connected, maySteer, replay, running } = this.#player;
    const phase = connected && standing ? (this.restarting ? "restarting…" : standing.phase) : "connection lost, trying again";
    write(element("phase"), connected && !replay && !maySteer ? `${phase}, view only` : phase);
    element("phase").classList.toggle("alarm", !connected || phase === "failed");
    element("report").hidden = !["replay", "finished", "interrupted"].includes(phase);
    write(button("play"), running ? "Pause" : "Play");
    const clocked = replay || (this.steerable && Boolean(standing?.pausable));
    button("play").disabled = button("step").disabled = this.#speed.disabled = !clocked;
    button("restart").disabled = !(replay || (connected && maySteer && standing?.restartable && phase !== "starting" && !this.restarting));
    button("stop").hidden = replay;
    button("stop").disabled = !this.steerable;
    find("controls", HTMLFieldSetElement).disabled = !this.steerable;
    write(element("matrix-hint"), this.steerable ? "%, row to column · click to cut" : "%, from row to column");
    if (!replay && phase !== "starting" && document.activeElement !== this.#speed) {
      this.#showSpeed(standing?.speed);
    }
  }

  /** Brake is for the chosen car, or else the foremost of the candidates. @param {Moment} moment @param {string} chosen @param {Car[]} candidates */
  draw({ scene, pending }, chosen, candidates) {
    this.#loss.show(scene.setLoss, pending);
    this.#delay.show(scene.setDelayS, pending);
    this.#background.show(scene.setBackgroundPerKm, pending);
    element("background-slider").hidden = scene.setBackgroundPerKm === undefined;
    const reporting = scene.cars.filter((car) => car.policy);
    /** @param {(car: Car) => boolean} holds */
    const all = (holds) => reporting.length > 0 && reporting.every(holds);
    /** @param {string} id @param {boolean} waits */
    const markPending = (id, waits) => button(id).classList.toggle("pending", waits && !this.#player.running);
    const askedPolicy = lastOf(pending, "hold", "extrapolate")?.action;
    for (const policy of ["hold", "extrapolate"]) {
      button(policy).ariaPressed = String(askedPolicy ? askedPolicy === policy : all((car) => car.policy === policy));
      markPending(policy, askedPolicy === policy);
    }
    const askedGuard = lastOf(pending, "guard", "unguard");
    const guarded = askedGuard ? askedGuard.action === "guard" : all((car) => Boolean(car.guard));
    const some = !askedGuard && reporting.some((car) => car.guard);
    button("guard").ariaPressed = String(guarded);
    write(button("guard"), guarded ? "Guard on" : some ? "Guard on some" : "Guard off");
    markPending("guard", Boolean(askedGuard));
    markPending("brake", Boolean(lastOf(pending, "brake")));
    const front = candidates.reduce((a, b) => (b.positionM > a.positionM ? b : a), candidates[0]);
    this.#brakeId = scene.cars.some(({ id }) => id === chosen) ? chosen : (front?.id ?? "");
    write(button("brake"), `Brake ${this.#brakeId}`);
  }
}
