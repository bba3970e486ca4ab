// The page's HTTP requests.

const TIMEOUT_MS = 8000;

// The token is taken out of the address bar, where anybody who sees the screen could read it.
const given = new URLSearchParams(location.search).get("token");
if (given) {
  sessionStorage.setItem("token", given);
  history.replaceState(null, "", location.pathname);
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 */
async function request(path, options) {
  const response = await fetch(path, {
    ...options,
    headers: { Authorization: `Bearer ${encodeURIComponent(sessionStorage.getItem("token") ?? "")}` },
    signal: AbortSignal.timeout(TIMEOUT_MS),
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
export const state = async (afterS, untilS) => (await request(`state?after=${afterS}&until=${untilS}`)).json();

/**
 * @param {number} fromM
 * @param {number} toM
 * @returns {Promise<Scenery>}
 */
export const scenery = async (fromM, toM) => (await request(`scenery?from=${fromM}&to=${toM}`)).json();

/** @param {Command} command */
export const control = (command) => request("control", { method: "POST", body: JSON.stringify(command) });
