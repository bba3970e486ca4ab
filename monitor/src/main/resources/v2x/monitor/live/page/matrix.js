// Measured loss, by sender and receiver. A click on a cell cuts or mends its link.

import { ofCell } from "./colours.js";
import { find, percent, write } from "./dom.js";
import { keyOf } from "./player.js";

const MOST_VEHICLES = 10;

/** A longer name fits no column. Then the rows are numbered, and the columns carry those numbers. */
const MOST_COLUMN_LETTERS = 3;

export class Matrix {
  #table = find("matrix", HTMLTableElement);
  /** @type {string[]} */
  #ids = [];
  /** @type {Map<string, Link>} */
  #links = new Map();

  /** @param {(link: Link) => void} toggle */
  constructor(toggle) {
    this.#table.onclick = ({ target }) => {
      const link = target instanceof HTMLElement && this.#links.get(target.dataset.link ?? "");
      if (link) {
        toggle(link);
      }
    };
  }

  /** Without a roster it shows the vehicles in view that have a radio. @param {Moment} moment @param {string[]} roster @param {Car[]} inView @param {string} chosen */
  draw(moment, roster, inView, chosen) {
    const links = (this.#links = new Map(moment.links.map((link) => [keyOf(link), link])));
    const near = inView.filter((car) => car.radio).sort((a, b) => b.positionM - a.positionM).map((car) => car.id);
    const first = Math.max(0, Math.min(near.indexOf(chosen) - MOST_VEHICLES / 2, near.length - MOST_VEHICLES));
    const units = new Set(moment.links.map(({ to }) => to).filter((id) => !moment.cars.has(id)));
    const ids = [...(roster.length ? roster : near.slice(first, first + MOST_VEHICLES)), ...[...units].slice(0, 3)];
    if (String(ids) !== String(this.#ids)) {
      this.#layOut(ids);
    }
    for (const cell of this.#table.querySelectorAll("td")) {
      const link = links.get(cell.dataset.link ?? "");
      write(cell, link?.cut ? "✕" : link?.loss === undefined ? "" : String(Math.round(100 * link.loss)));
      cell.style.background = link ? ofCell(link.cut ? 1 : (link.loss ?? 0)) : "";
      cell.classList.toggle("pending", Boolean(link?.pending));
      if (link) {
        cell.title = `${link.from} to ${link.to}: ${link.cut ? "cut" : `${percent(link.loss ?? 0)} lost`}`;
      } else {
        cell.removeAttribute("title");
      }
    }
  }

  /** @param {string[]} ids */
  #layOut(ids) {
    this.#ids = ids;
    const letters = Math.max(0, ...ids.map((id) => id.length));
    const numbered = letters > MOST_COLUMN_LETTERS;
    /** @param {string} textContent @param {string} title */
    const head = (textContent, title) => Object.assign(document.createElement("th"), { textContent, title });
    this.#table.classList.toggle("numbered", numbered);
    this.#table.style.setProperty("--name-width", `${letters + 4}ch`);
    this.#table.replaceChildren();
    this.#table.style.setProperty("--rows", String(ids.length + 1));
    this.#table.insertRow().append(head("", ""), ...ids.map((id, i) => head(numbered ? String(i + 1) : id, id)));
    for (const [i, from] of ids.entries()) {
      const row = this.#table.insertRow();
      row.append(head(numbered ? `${i + 1} ${from}` : from, from));
      ids.forEach((to) => (row.insertCell().dataset.link = keyOf({ from, to })));
    }
  }
}
