// The view from above: its canvas, its camera, and the pointer events that move it.

import { Camera } from "./camera.js";
import { carsInView, drawCars, drawCrashes, drawGhosts, drawPaths, middleOf } from "./cars.js";
import { BACKGROUND, ofPlace, ofSpeed } from "./colours.js";
import { button, find } from "./dom.js";
import { MapCanvas } from "./canvas.js";
import { drawNetwork, drawOtherTraffic, drawSignals } from "./network.js";
import { drawRadio } from "./radio.js";
import { drawRoad, drawRoadside, SceneryCache } from "./scenery.js";
import { drawRingSpeeds, SpeedScale } from "./speeds.js";

const ZOOM_STEP = 1.5;
const CLICK_SLACK_PX = 5;

export class RoadView {
  camera = new Camera();
  speeds = new SpeedScale();
  /** @type {Car[]} */
  inView = [];

  #canvas = find("road", HTMLCanvasElement);
  #context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d", { alpha: false }));
  #sceneryCache = new SceneryCache();
  /** @type {Scenery | null} */
  #drawnScenery = null;
  #unsettled = true;

  /** @param {(id: string) => void} choose gets the id of a car that is clicked, or nothing for the bare road */
  constructor(choose) {
    const canvas = this.#canvas;
    new ResizeObserver(() => {
      [this.camera.widthPx, this.camera.heightPx] = [canvas.clientWidth, canvas.clientHeight];
      [canvas.width, canvas.height] = [canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio];
      this.camera.jump();
      this.#unsettled = true;
    }).observe(canvas);

    let draggedPx = 0;
    let last = { x: 0, y: 0 };
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      [draggedPx, last] = [0, { x: event.offsetX, y: event.offsetY }];
    });
    canvas.addEventListener("pointermove", ({ pointerId, offsetX: x, offsetY: y }) => {
      if (!canvas.hasPointerCapture(pointerId)) {
        canvas.style.cursor = this.#carAt({ x, y }) ? "pointer" : "";
        return;
      }
      draggedPx += Math.hypot(x - last.x, y - last.y);
      if (draggedPx > CLICK_SLACK_PX) {
        this.#moveCamera((camera) => camera.pan(x - last.x, y - last.y));
      }
      last = { x, y };
    });
    canvas.addEventListener("pointerup", () => draggedPx <= CLICK_SLACK_PX && choose(this.#carAt(last)?.id ?? ""));
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.#moveCamera((camera) => camera.zoom(Math.exp(-event.deltaY / 500), { x: event.offsetX, y: event.offsetY }));
    }, { passive: false });
    button("zoom-in").onclick = () => this.#moveCamera((camera) => camera.zoom(ZOOM_STEP));
    button("zoom-out").onclick = () => this.#moveCamera((camera) => camera.zoom(1 / ZOOM_STEP));
    button("follow").onclick = () => this.#moveCamera((camera) => camera.reset());
    button("whole-map").onclick = () => this.#moveCamera((camera) => {
      camera.reset();
      camera.focus.whole = true;
    });
  }

  reset() {
    this.#sceneryCache = new SceneryCache();
    this.speeds = new SpeedScale();
    this.#moveCamera((camera) => camera.reset());
  }

  /** Whether it would look different now even at the same moment. */
  get stale() {
    return this.#unsettled || this.#drawnScenery !== this.#sceneryCache.scenery;
  }

  /** @param {(camera: Camera) => void} change */
  #moveCamera(change) {
    change(this.camera);
    button("follow").ariaPressed = String(this.camera.following && !this.camera.focus.whole);
    button("whole-map").ariaPressed = String(this.camera.following && this.camera.focus.whole);
    this.#unsettled = true;
  }

  /** @param {Point} pointer */
  #carAt(pointer) {
    const canvas = new MapCanvas(this.#context, this.camera);
    /** @param {Car} car */
    const distancePx = (car) => Math.hypot(middleOf(canvas, car).x - pointer.x, middleOf(canvas, car).y - pointer.y);
    return this.inView
      .filter((car) => distancePx(car) < 2 * canvas.rem + (car.lengthM / 2) * this.camera.pxPerM)
      .sort((a, b) => distancePx(a) - distancePx(b))[0];
  }

  /** @param {Moment} moment @param {Title} title @param {Mark[]} marks @param {string} chosen @param {number} wallS */
  draw(moment, title, marks, chosen, wallS) {
    this.#sceneryCache.cover(moment.scene, title);
    if (!this.#drawnScenery?.surfaces.length) {
      this.camera.jump(); // the view depends on the scenery, which comes after the first scene
    }
    const scenery = (this.#drawnScenery = this.#sceneryCache.scenery);
    this.#unsettled = this.camera.follow(moment, title, scenery, moment.cars.get(chosen), wallS);
    const { roster } = title;
    /** @param {Car} car */
    const paint = (car) =>
      roster.length ? ofPlace(roster.indexOf(car.id), roster.length) : ofSpeed(this.speeds.shareOf(car));

    const context = this.#context;
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.lineCap = context.lineJoin = "round";
    context.fillStyle = BACKGROUND;
    context.fillRect(0, 0, this.camera.widthPx, this.camera.heightPx);
    const canvas = new MapCanvas(context, this.camera);
    this.inView = carsInView(canvas, moment);
    if (title.onMap) {
      drawNetwork(canvas, scenery);
      drawSignals(canvas, scenery, moment.scene);
      drawOtherTraffic(canvas, moment);
    } else {
      drawRoad(canvas, scenery);
    }
    if (title.lapM) {
      drawRingSpeeds(canvas, [...moment.cars.values()], this.speeds, title.lapM);
    }
    drawRoadside(canvas, scenery, moment.timeS);
    drawPaths(canvas, this.inView, paint, chosen);
    drawRadio(canvas, moment, scenery, chosen);
    drawCars(canvas, this.inView, paint, chosen, title.onMap);
    drawGhosts(canvas, moment, chosen, paint);
    drawCrashes(canvas, moment, marks);
  }
}
