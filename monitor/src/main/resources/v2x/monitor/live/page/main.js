// Puts the page together. The road is drawn with every frame in which it moves, and the panels a few times a second.

import { Charts } from "./charts.js";
import { Controls } from "./controls.js";
import { button, element, find, write } from "./dom.js";
import { drawHeadline } from "./headline.js";
import { bindKeys } from "./keys.js";
import { Matrix } from "./matrix.js";
import { BeliefPanel } from "./beliefs.js";
import { pendingAt, pendingInWords } from "./pending.js";
import { Player } from "./player.js";
import { RoadView } from "./road.js";
import { framed, SidePlayer, Sides } from "./sides.js";
import { Timeline } from "./timeline.js";

const PANELS_MS = 120;
const LONGEST_FRAME_S = 0.5;
const GONE_SHOWN_MS = 5000;

const picker = find("vehicle", HTMLSelectElement);
const charts = new Charts();
const road = new RoadView(choose);
const player = new (framed ? SidePlayer : Player)({
  reset(title) {
    write(element("name"), title?.name ?? "");
    write(element("caption"), title?.caption ?? "");
    element("caption").hidden = !title?.caption;
    document.title = title ? `${title.name} - v2x` : "v2x";
    document.body.classList.toggle("ring", Boolean(title?.lapM));
    document.body.classList.toggle("on-map", Boolean(title?.onMap));
    document.body.classList.toggle("shared-radio", Boolean(title?.sharedRadio));
    charts.reset(title?.roster ?? [], title?.platoonLeaders ?? [], player.historyS);
    road.reset();
    controls.reset(Boolean(title?.sharedRadio));
    timeline.reset();
    choose("");
  },
  rewound() {
    charts.clear();
    road.camera.jump();
  },
  scene(scene) {
    charts.add(scene);
    road.speeds.widen(scene);
  },
  polled() {
    charts.forgetBefore(player.timeS);
    controls.drawClock();
    const pending = player.scene && !player.running ? pendingInWords(pendingAt(player.standing, player.scene)) : "";
    write(element("note"), pending && !controls.restarting ? `Pending until the run moves on: ${pending}.` : note());
    element("note").classList.toggle("pending", Boolean(pending));
  },
});
const controls = new Controls(player);
const sides = new Sides(player, choose);
const timeline = new Timeline(player, choose);
const matrix = new Matrix((link) => controls.toggleLink(link));
const beliefs = new BeliefPanel((link) => controls.toggleLink(link));

let chosen = "";

/** The chosen car, once it is off the road, and until when the page says so. */
let gone = { id: "", untilMs: 0 };
let frameAtMs = 0;
let panelsAtMs = -Infinity;
let panelsDue = true;

/** What the road last showed. @type {{ scene?: Scene, timeS?: number, chosen?: string, pending?: string }} */
let drawn = {};

/** @param {string} id */
function choose(id) {
  chosen = id;
  charts.choose(id);
  sides.share(id);
}

function note() {
  const { standing, replay } = player;
  if (controls.restarting) {
    return "Ending this run, and starting the next…";
  }
  if (!chosen && performance.now() < gone.untilMs) {
    return `${gone.id} is not on the road now.`;
  }
  if (standing?.phase === "starting") {
    return "Starting the run's processes…";
  }
  const waiting = (replay || controls.steerable) && !player.running && player.timeS === player.openingS;
  return standing?.note ?? (waiting ? "Press Play." : chosen ? "" : "Click a car to see where it believes the others are.");
}

/** The same choice as a click, for the keyboard and for cars too small to hit. @param {string[]} roster */
function drawPicker(roster) {
  const ids = ["", ...new Set([...(roster.length ? roster : road.inView.map(({ id }) => id)), ...(chosen ? [chosen] : [])])];
  if (document.activeElement !== picker) {
    if (String(ids) !== String([...picker.options].map(({ value }) => value))) {
      picker.replaceChildren(...ids.map((id) => new Option(id || "Pick a car…", id)));
    }
    picker.value = chosen;
  }
}

/** On a map most nodes may have nobody to listen to. @param {Car[]} cars @param {Scene} scene */
function linked(cars, scene) {
  const ids = new Set(scene.links.flatMap(({ from, to }) => [from, to]));
  return cars.filter(({ id }) => ids.has(id));
}

/** @param {number} nowMs */
function frame(nowMs) {
  requestAnimationFrame(frame);
  const wallS = Math.min(LONGEST_FRAME_S, (nowMs - frameAtMs) / 1000);
  frameAtMs = nowMs;
  player.advance(wallS);
  const outer = sides.update();
  const { scene, standing, timeS } = player;
  if (!scene || !standing?.title) {
    return;
  }
  if (!outer && chosen && !scene.cars.some(({ id }) => id === chosen)) {
    gone = { id: chosen, untilMs: performance.now() + GONE_SHOWN_MS };
    choose("");
    picker.value = "";
  }
  const pending = pendingInWords(pendingAt(standing, scene));
  const rescaled = sides.shareSpeeds(road.speeds);
  const moved = rescaled || (road.stale && !outer) || drawn.pending !== pending || drawn.scene !== scene || drawn.timeS !== timeS || drawn.chosen !== chosen;
  panelsDue ||= moved;
  const panels = nowMs - panelsAtMs >= PANELS_MS;
  if (!moved && !panels) {
    return;
  }
  const moment = player.momentOf(scene);
  if (moved) {
    if (!outer) {
      road.draw(moment, standing.title, standing.marks, chosen, wallS);
    }
    drawn = { scene, timeS, chosen, pending };
  }
  if (panels) {
    panelsAtMs = nowMs;
    controls.draw(sides.forControls(moment), chosen, !standing.title.roster.length && road.inView.length ? road.inView : scene.cars);
    beliefs.draw(moment, chosen, controls.steerable);
    if (panelsDue) {
      drawHeadline(moment, standing, player.running);
      drawPicker(standing.title.roster);
      charts.draw(timeS);
      road.speeds.drawLegend();
      matrix.draw(moment, standing.title.roster, standing.title.onMap ? linked(road.inView, scene) : road.inView, chosen);
      timeline.draw();
      panelsDue = false;
    }
  }
}

picker.onchange = () => choose(picker.value);
button("belief-close").onclick = () => choose("");
bindKeys(() => choose(""));
requestAnimationFrame(frame);
player.fetchForEver();
