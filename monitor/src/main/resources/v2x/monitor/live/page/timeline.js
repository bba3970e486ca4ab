// A replay's time slider, and its jumps to collisions and the closest call.

import { element, find } from "./dom.js";

export class Timeline {
  #seek = find("seek", HTMLInputElement);
  #list = find("marks", HTMLSelectElement);
  #player;
  #choose;

  /** @param {import("./player.js").Player} player @param {(id: string) => void} choose */
  constructor(player, choose) {
    this.#player = player;
    this.#choose = choose;
    this.#seek.oninput = () => player.seek(this.#seek.valueAsNumber);
  }

  reset() {
    const { replay, standing } = this.#player;
    element("timeline").hidden = !replay;
    if (!replay || !standing) {
      return;
    }
    const { marks, endS } = standing;
    /** @param {Mark} mark */
    const caption = (mark) => `${mark.timeS.toFixed(2)} s: ${mark.text}`;
    this.#seek.max = String(endS);
    this.#list.replaceChildren(
      new Option(marks.length ? "Jump to…" : "Nothing came close", ""),
      ...marks.map((mark, index) => new Option(caption(mark), String(index))));
    this.#list.onchange = () => {
      if (this.#list.value) {
        this.#jump(marks[Number(this.#list.value)]);
      }
      this.#list.value = "";
      this.#list.blur();
    };
    element("ticks").replaceChildren(...marks.map((mark) => {
      const tick = Object.assign(document.createElement("button"), { title: caption(mark), tabIndex: -1 });
      tick.classList.toggle("alarm", mark.collision);
      tick.style.left = `${(100 * mark.timeS) / endS}%`;
      tick.onclick = () => this.#jump(mark);
      return tick;
    }));
  }

  /** @param {Mark} mark */
  #jump(mark) {
    this.#player.playing = false;
    this.#player.seek(mark.timeS);
    this.#choose(mark.vehicle);
  }

  draw() {
    this.#seek.valueAsNumber = this.#player.timeS;
  }
}
