// All that the page asks of its server.

const PATIENCE_MS = 8000;

// The token leaves the address bar, which the whole room can read.
const given = new URLSearchParams(location.search).get("token");
if (given) {
  sessionStorage.setItem("token", given);
  history.replaceState(null, "", location.pathname);
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 */
async function ask(path, options) {
  const response = await fetch(path, {
    ...options,
    headers: { Authorization: `Bearer ${encodeURIComponent(sessionStorage.getItem("token") ?? "")}` },
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response;
}

/**
 * @param {number} afterS
 * @param {number} untilS
 * @returns {Promise<Answer>}
 */
export const state = async (afterS, untilS) => (await ask(`state?after=${afterS}&until=${untilS}`)).json();

/**
 * @param {number} fromM
 * @param {number} toM
 * @returns {Promise<Scenery>}
 */
export const scenery = async (fromM, toM) => (await ask(`scenery?from=${fromM}&to=${toM}`)).json();

/** @param {Command} command */
export const control = (command) => ask("control", { method: "POST", body: JSON.stringify(command) });
