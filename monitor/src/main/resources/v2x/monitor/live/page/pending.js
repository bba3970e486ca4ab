// Controls that have been used, but that the scene in view does not show yet. The server keeps them, so a reload does too.

import { percent } from "./dom.js";

/** Oldest first. @param {PageStatus | null} standing @param {Scene} scene @returns {Command[]} */
export const pendingAt = (standing, scene) =>
  (standing?.changes ?? []).filter(({ atS }) => atS >= scene.timeS).map(({ command }) => command);

/** The newest that has one of these actions. @param {Command[]} pending @param {string[]} actions */
export const lastOf = (pending, ...actions) => pending.filter(({ action }) => actions.includes(action)).at(-1);

/** @param {Link} link @param {Command[]} pending @returns {Link} */
export function withPendingCut(link, pending) {
  const command = pending.length && lastOf(pending.filter(({ from, to }) => from === link.from && to === link.to), "cut", "mend");
  return command ? { ...link, cut: command.action === "cut", pending: true } : link;
}

/** Each setting once, as in "loss 50%, guard on". @param {Command[]} pending */
export function pendingInWords(pending) {
  return [...new Map(pending.map(describe)).values()].join(", ");
}

/** Which setting a command changes, and the change in words. @param {Command} command @returns {[string, string]} */
function describe({ action, value = 0, vehicle, from, to }) {
  switch (action) {
    case "loss": return [action, `loss ${percent(value)}`];
    case "delay": return [action, `delay ${Math.round(1000 * value)} ms`];
    case "background": return [action, `background ${Math.round(value)}/km`];
    case "guard": return ["guard", "guard on"];
    case "unguard": return ["guard", "guard off"];
    case "cut":
    case "mend": return [`${from}>${to}`, `${action} ${from} to ${to}`];
    case "brake": return [`brake ${vehicle}`, `brake ${vehicle}`];
    default: return ["policy", action];
  }
}
