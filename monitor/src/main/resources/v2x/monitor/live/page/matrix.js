// Measured loss, by sender and receiver. A click on a cell cuts or mends its link.

import { ofCell } from "./colours.js";
import { find, percent, write } from "./dom.js";
import { indexed, keyOf } from "./player.js";

const MOST_VEHICLES = 10;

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

  /** Without a roster it shows the vehicles in view that have a radio. @param {Scene} scene @param {string[]} roster @param {Car[]} inView @param {string} chosen */
  draw(scene, roster, inView, chosen) {
    const { cars, links } = indexed(scene);
    this.#links = links;
    const near = inView.filter((car) => car.radio).sort((a, b) => b.positionM - a.positionM).map((car) => car.id);
    const first = Math.max(0, Math.min(near.indexOf(chosen) - MOST_VEHICLES / 2, near.length - MOST_VEHICLES));
    const units = new Set(scene.links.map(({ to }) => to).filter((id) => !cars.has(id)));
    const ids = [...(roster.length ? roster : near.slice(first, first + MOST_VEHICLES)), ...[...units].slice(0, 3)];
    if (String(ids) !== String(this.#ids)) {
      this.#layOut(ids);
    }
    for (const cell of this.#table.querySelectorAll("td")) {
      const link = links.get(cell.dataset.link ?? "");
      write(cell, link?.cut ? "✕" : link?.loss === undefined ? "" : String(Math.round(100 * link.loss)));
      cell.style.background = link ? ofCell(link.cut ? 1 : (link.loss ?? 0)) : "";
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
    /** A long id keeps its first letter and its number. @param {string} id */
    const head = (id) =>
      Object.assign(document.createElement("th"), { textContent: id.replace(/^(\D).+\D(\d+)$/u, "$1$2"), title: id });
    this.#table.replaceChildren();
    this.#table.style.setProperty("--rows", String(ids.length + 1));
    this.#table.insertRow().append(head(""), ...ids.map(head));
    for (const from of ids) {
      const row = this.#table.insertRow();
      row.append(head(from));
      ids.forEach((to) => (row.insertCell().dataset.link = keyOf({ from, to })));
    }
  }
}
