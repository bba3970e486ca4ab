// Users' text reaches the page only as text content, never as markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${id}`);
  }
  return found;
}

/** @param {string} id */
export const element = (id) => find(id, HTMLElement);

/** @param {string} id */
export const button = (id) => find(id, HTMLButtonElement);

/**
 * Sets the text only if it differs, which spares the browser a layout.
 * @param {Element} target
 * @param {string} text
 */
export function write(target, text) {
  if (target.textContent !== text) {
    target.textContent = text;
  }
}

/** @param {number} share */
export const percent = (share) => `${Math.round(100 * share)}%`;

export const FONT = getComputedStyle(document.documentElement).fontFamily;

let rem = 0;
addEventListener("resize", () => (rem = 0));

/** The page's unit of size, in pixels. */
export const remPx = () => (rem ||= parseFloat(getComputedStyle(document.documentElement).fontSize));
