// The page's keys. A control keeps them only for somebody who reached it by keyboard.

import { button } from "./dom.js";

/** @type {Record<string, string>} */
const BUTTONS = { " ": "play", ArrowRight: "step" };

/** @param {() => void} escape */
export function bindKeys(escape) {
  /** The control that was last pointed at. @type {Element | null} */
  let pointed = null;
  addEventListener("pointerdown", ({ target }) => {
    const near = target instanceof Element ? target.closest("button, select, input, label") : null;
    pointed = near instanceof HTMLLabelElement ? near.control : near;
  }, true);
  // A list is let go once its choice is made, or it would keep showing that choice and not the run's state.
  addEventListener("change", ({ target }) => target === pointed && target instanceof HTMLSelectElement && target.blur());
  addEventListener("keydown", (event) => {
    const { key, target } = event;
    pointed = key === "Tab" ? null : pointed;
    const free = target === document.body || target === pointed || (key === " " && target instanceof HTMLInputElement);
    if (key === "Escape") {
      escape();
    } else if (BUTTONS[key] && free && !(event.altKey || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      if (target === pointed && target instanceof HTMLElement) {
        target.blur();
      }
      button(BUTTONS[key]).click();
    }
  });
}
