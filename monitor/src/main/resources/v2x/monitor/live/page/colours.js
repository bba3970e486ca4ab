// Orange is kept for alarms. Vehicles use a colour scale without it, which colour-blind viewers can follow too.

export const BACKGROUND = "#0d141c";
export const TEXT = "#eef3f8";
export const MUTED = "#9db0c4";
export const LINE = "#2b3a4b";
export const ALARM = "#ff7a33";
export const GUARD = "#7dffd4";
export const OTHER_TRAFFIC = "#77838f";

const COLOUR_SCALE = [[245, 225, 75], [165, 224, 90], [63, 214, 176], [86, 180, 233], [180, 140, 255]];

/**
 * @param {number[][]} stops
 * @param {number} share from 0 for the first stop to 1 for the last
 */
function blend(stops, share) {
  const at = (stops.length - 1) * Math.max(0, Math.min(1, share));
  const from = Math.min(Math.floor(at), stops.length - 2);
  return `rgb(${stops[from].map((low, i) => Math.round(low + (stops[from + 1][i] - low) * (at - from)))})`;
}

/**
 * @param {number} place from 0 at the front
 * @param {number} count
 */
export const ofPlace = (place, count) => blend(COLOUR_SCALE, place / Math.max(1, count - 1));

/** @param {number} share from 0 for the slowest to 1 for the fastest */
export const ofSpeed = (share) => blend(COLOUR_SCALE, 1 - share);

/** @param {number} loss */
export const ofLink = (loss) => blend([[111, 138, 166], [255, 122, 51]], loss);

/** @param {number} loss */
export const ofCell = (loss) => blend([[32, 74, 108], [150, 84, 70], [226, 92, 16]], loss);
