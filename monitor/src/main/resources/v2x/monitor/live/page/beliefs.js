// The card that lists what the chosen vehicle believes, and how it is driving.

import { element, find, percent, write } from "./dom.js";
import { errorM, indexed, lieInWords } from "./player.js";

/** @type {Record<string, string>} */
const POLICIES = { hold: "holds the last message", extrapolate: "extrapolates", plan: "reads their plans" };

export class BeliefPanel {
  #rows = find("beliefs", HTMLTableSectionElement);
  /** @type {Link[]} */
  #links = [];
  #toggle;

  /** @param {(link: Link) => void} toggle */
  constructor(toggle) {
    this.#toggle = toggle;
  }

  /** @param {Moment} moment @param {string} chosen @param {boolean} steerable */
  draw(moment, chosen, steerable) {
    const car = indexed(moment.scene).cars.get(chosen);
    element("belief-panel").hidden = !car;
    if (!car) {
      return;
    }
    write(element("belief-title"), `What ${car.id} believes`);
    const accel = car.accelMps2.toFixed(1).replace("-0.0", "0.0");
    write(element("belief-motion"), `${car.speedMps.toFixed(1)} m/s · ${accel} m/s²${car.braking ? " · braking" : ""}`);
    write(element("belief-mode"), [
      car.mode && `mode: ${car.guarding ? "guard" : car.mode}`,
      car.radio ? car.policy && POLICIES[car.policy] : "no radio",
    ].filter(Boolean).join(" · "));
    this.#links = moment.links.filter(({ to }) => to === chosen);
    while (this.#rows.rows.length > this.#links.length) {
      this.#rows.deleteRow(-1);
    }
    this.#links.forEach((link, index) => {
      const row = this.#rows.rows[index] ?? this.#addRow(index);
      const wrongM = errorM(link, moment.cars);
      [
        link.from,
        link.ageS === undefined ? "–" : `${link.ageS.toFixed(1)} s`,
        wrongM === undefined ? "–" : link.lie ? lieInWords(link, moment.cars).replaceAll(", ", "\n") : `${wrongM.toFixed(1)} m`,
        link.loss === undefined ? "–" : percent(link.loss),
      ].forEach((text, column) => write(row.cells[column], text));
      row.classList.toggle("alarm", link.silent || link.cut || Boolean(link.lie));
      const action = row.getElementsByTagName("button")[0];
      action.hidden = !steerable;
      action.classList.toggle("pending", Boolean(link.pending));
      write(action, link.cut ? "Mend" : "Cut");
    });
  }

  /** @param {number} index */
  #addRow(index) {
    const row = this.#rows.insertRow();
    const cells = Array.from({ length: 5 }, () => row.insertCell());
    cells[4].appendChild(document.createElement("button")).onclick = () => this.#toggle(this.#links[index]);
    return row;
  }
}
