// Drawing primitives on the road's canvas, in map and screen coordinates.

import { BACKGROUND } from "./colours.js";
import { FONT, remPx } from "./dom.js";

export class MapCanvas {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {import("./camera.js").Camera} camera
   */
  constructor(context, camera) {
    this.context = context;
    this.camera = camera;
    this.rem = remPx();
  }

  /** Begins a path through points of the map. @param {number[]} xy x and y in turn */
  trace(xy) {
    this.context.beginPath();
    for (let i = 0; i < xy.length; i += 2) {
      const { x, y } = this.camera.toScreen({ x: xy[i], y: xy[i + 1] });
      this.context.lineTo(x, y);
    }
  }

  /** @param {string} colour @param {number} widthRem @param {number[]} [dashPx] */
  stroke(colour, widthRem, dashPx = []) {
    this.context.strokeStyle = colour;
    this.context.lineWidth = widthRem * this.rem;
    this.context.setLineDash(dashPx);
    this.context.stroke();
  }

  /** @param {string} colour */
  fill(colour) {
    this.context.fillStyle = colour;
    this.context.fill();
  }

  /** @param {Point} from @param {Point} to on the screen */
  line(from, to) {
    this.context.beginPath();
    this.context.moveTo(from.x, from.y);
    this.context.lineTo(to.x, to.y);
  }

  /** @param {Point} centre on the screen @param {number} radiusPx */
  circle({ x, y }, radiusPx) {
    this.context.beginPath();
    this.context.arc(x, y, radiusPx, 0, 2 * Math.PI);
  }

  /** @param {Point} centre on the screen @param {number} armRem @param {string} colour */
  cross({ x, y }, armRem, colour) {
    const arm = armRem * this.rem;
    this.line({ x: x - arm, y: y - arm }, { x: x + arm, y: y + arm });
    this.context.moveTo(x + arm, y - arm);
    this.context.lineTo(x - arm, y + arm);
    this.stroke(colour, armRem / 2);
  }

  /** Centred text, with an outline that keeps it legible. @param {string} text @param {Point} at @param {string} colour */
  label(text, { x, y }, colour, sizeRem = 0.85, weight = 600) {
    const { context } = this;
    context.font = `${weight} ${sizeRem * this.rem}px ${FONT}`;
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.setLineDash([]);
    context.lineWidth = 0.2 * this.rem;
    context.strokeStyle = BACKGROUND;
    context.strokeText(text, x, y);
    context.fillStyle = colour;
    context.fillText(text, x, y);
  }
}

/**
 * The screen point so many pixels to the right of one that faces a heading.
 * @param {Point} at @param {number} headingRad @param {number} rightPx
 */
export const beside = (at, headingRad, rightPx) =>
  ({ x: at.x + Math.sin(headingRad) * rightPx, y: at.y + Math.cos(headingRad) * rightPx });
