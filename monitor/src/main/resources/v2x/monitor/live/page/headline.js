// The figures at the top, and the sentence that says what the picture shows.

import { element, percent, write } from "./dom.js";
import { errorM, indexed, lieInWords } from "./player.js";

const CRASH_SHOWN_S = 4;
const NOTABLE_ERROR_M = 1;

/** A sentence is shown this long, so that it can be read. */
const SENTENCE_MS = 1500;
let shownAtMs = -Infinity;

/** @param {string} id @param {string} text @param {boolean} alarming */
function show(id, text, alarming) {
  write(element(id), text);
  element(id).classList.toggle("alarm", alarming);
}

/** @param {Moment} moment @param {PageStatus} standing @param {boolean} running */
export function drawHeadline({ scene, timeS }, standing, running) {
  const gapM = scene.cars.reduce((least, car) => Math.min(least, car.gapM ?? Infinity), Infinity);
  show("time", `${timeS.toFixed(1)} s`, false);
  show("busy", scene.busy ? percent(scene.busy.lastSecond) : "–", false);
  show("lost", scene.loss === undefined ? "–" : percent(scene.loss), (scene.loss ?? 0) > 0);
  show("gap", gapM === Infinity ? "–" : `${gapM.toFixed(1).replace("-0.0", "0.0")} m`, gapM < 1);
  const crashes = standing.marks.filter((mark) => mark.collision && mark.timeS <= timeS);
  const collisions = scene.collisions + crashes.filter((mark) => mark.timeS > scene.timeS).length;
  show("collisions", String(collisions), collisions > 0);
  element("apps-figure").hidden = !scene.apps;
  show("apps", scene.apps ? `${scene.apps.delivered} of ${scene.apps.delivered + scene.apps.lost}` : "", false);
  element("key-speed").hidden = Boolean(standing.title?.roster.length);
  element("key-human").hidden = scene.cars.every((car) => car.radio);

  const crash = crashes.at(-1);
  if (crash && timeS - crash.timeS < CRASH_SHOWN_S) {
    show("explanation", `Collision at ${crash.timeS.toFixed(1)} s: ${crash.text}.`, true);
  } else if (!running || performance.now() - shownAtMs > SENTENCE_MS) {
    shownAtMs = performance.now();
    show("explanation", explain(scene), false);
  }
}

/** @param {Scene} scene */
function explain(scene) {
  if (!scene.links.length) {
    return scene.cars.some((car) => car.mode) ? "Nobody is listening to the radio. Each vehicle follows by sight." : "";
  }
  const { cars } = indexed(scene);
  const misled = scene.links.find((link) => link.lie);
  if (misled) {
    return `${misled.from} falsifies its messages, so ${misled.to} is wrong about it by ${lieInWords(misled, cars)}.`;
  }
  const worst = scene.links.reduce((a, b) => ((errorM(b, cars) ?? -1) > (errorM(a, cars) ?? -1) ? b : a));
  const wrongM = errorM(worst, cars);
  const radio = scene.loss ? `${percent(scene.loss)} of the messages of the last few seconds were lost.` : "Messages follow the arrows, and none is lost.";
  if (wrongM === undefined) {
    return radio;
  }
  return wrongM < NOTABLE_ERROR_M
    ? `${radio} Every belief about a neighbour is right to within a metre.`
    : `${radio} ${worst.to} is ${wrongM.toFixed(0)} m wrong about where ${worst.from} is.`;
}
