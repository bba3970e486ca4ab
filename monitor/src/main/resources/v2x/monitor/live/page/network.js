// A SUMO network: its lanes and junctions, its traffic lights, and the vehicles that are no nodes.

import { OTHER_TRAFFIC } from "./colours.js";

/** @typedef {import("./canvas.js").MapCanvas} MapCanvas */
/** @typedef {{ left: number, right: number, bottom: number, top: number, surfaces: Path2D, markings: Path2D }} Tile */

const TILE_M = 250;
const MARKINGS_FROM_PX_PER_M = 1.2;
const LEAST_CAR_PX = 3.5;

/** By SUMO's letters. A light that is off has none. @type {Record<string, string>} */
const SIGNAL_COLOURS = { G: "#35d07f", g: "#35d07f", s: "#35d07f", y: "#ffd23f", Y: "#ffd23f", u: "#ffd23f", r: "#ff3b30" };

/** @type {WeakMap<Scenery, Tile[]>} */
const tilesByScenery = new WeakMap();

/** A city has too many lanes to trace for each frame, so they are kept as paths in metres, a square at a time. @param {Scenery} scenery */
function tilesOf(scenery) {
  const known = tilesByScenery.get(scenery);
  if (known) {
    return known;
  }
  /** @type {Map<string, Tile>} */
  const tiles = new Map();
  for (const layer of /** @type {const} */ (["surfaces", "markings"])) {
    for (const xy of scenery[layer]) {
      const key = `${Math.floor(xy[0] / TILE_M)} ${Math.floor(xy[1] / TILE_M)}`;
      const tile = tiles.get(key) ?? { left: xy[0], right: xy[0], bottom: xy[1], top: xy[1], surfaces: new Path2D(), markings: new Path2D() };
      tiles.set(key, tile);
      tile[layer].moveTo(xy[0], xy[1]);
      for (let i = 2; i < xy.length; i += 2) {
        tile[layer].lineTo(xy[i], xy[i + 1]);
        [tile.left, tile.right] = [Math.min(tile.left, xy[i]), Math.max(tile.right, xy[i])];
        [tile.bottom, tile.top] = [Math.min(tile.bottom, xy[i + 1]), Math.max(tile.top, xy[i + 1])];
      }
    }
  }
  tilesByScenery.set(scenery, [...tiles.values()]);
  return [...tiles.values()];
}

/** Points whose bounds are the network's. @param {Scenery} scenery @returns {Point[]} */
export const cornersOf = (scenery) => tilesOf(scenery).flatMap(({ left, right, bottom, top }) => [{ x: left, y: bottom }, { x: right, y: top }]);

/** @param {MapCanvas} canvas @param {Scenery} scenery */
export function drawNetwork({ context, camera, rem }, scenery) {
  const { x, y, pxPerM } = camera;
  const reachM = Math.hypot(camera.widthPx, camera.heightPx) / 2 / pxPerM;
  const tiles = tilesOf(scenery).filter((tile) =>
    tile.left < x + reachM && tile.right > x - reachM && tile.bottom < y + reachM && tile.top > y - reachM);
  context.save();
  context.translate(camera.widthPx / 2, camera.heightPx / 2);
  context.scale(pxPerM, -pxPerM);
  context.rotate(-camera.turnRad);
  context.translate(-x, -y);
  context.setLineDash([]);
  // Every outline first and every surface over them, so that lanes which touch have one outline.
  context.strokeStyle = "#526376";
  context.lineWidth = (Math.min(0.2, 0.08 + 0.04 * pxPerM) * rem) / pxPerM;
  tiles.forEach((tile) => context.stroke(tile.surfaces));
  context.fillStyle = context.strokeStyle = "#26313e";
  context.lineWidth = Math.min(0.3, 1 / pxPerM); // hides the seams between them
  for (const tile of tiles) {
    context.fill(tile.surfaces);
    context.stroke(tile.surfaces);
  }
  if (pxPerM > MARKINGS_FROM_PX_PER_M) {
    context.strokeStyle = "#718296";
    context.lineWidth = (0.06 * rem) / pxPerM;
    context.setLineDash([3, 5]);
    tiles.forEach((tile) => context.stroke(tile.markings));
  }
  context.restore();
}

/** @param {MapCanvas} canvas @param {Scenery} scenery @param {Scene} scene */
export function drawSignals(canvas, scenery, scene) {
  for (const { light, index, line } of scenery.signals) {
    const colour = SIGNAL_COLOURS[scene.signals?.[light]?.[index] ?? ""];
    if (colour && canvas.camera.sees(canvas.camera.toScreen({ x: line[0], y: line[1] }), canvas.rem)) {
      canvas.trace(line);
      canvas.stroke(colour, Math.min(0.25, 0.08 + 0.04 * canvas.camera.pxPerM));
    }
  }
}

/** @param {MapCanvas} canvas @param {Moment} moment */
export function drawOtherTraffic(canvas, moment) {
  const { camera, context } = canvas;
  context.beginPath();
  for (const { at, lengthM, widthM } of moment.others) {
    const front = camera.toScreen(at);
    const lengthPx = Math.max(LEAST_CAR_PX, lengthM * camera.pxPerM);
    if (camera.sees(front, lengthPx)) {
      const widthPx = Math.max(0.7 * LEAST_CAR_PX, widthM * camera.pxPerM);
      context.save();
      context.translate(front.x, front.y);
      context.rotate(-camera.headingOf(at));
      context.roundRect(-lengthPx, -widthPx / 2, lengthPx, widthPx, [0.18, 0.4, 0.4, 0.18].map((share) => share * widthPx));
      context.restore();
    }
  }
  canvas.fill(OTHER_TRAFFIC);
}
