// The few strokes that everything on the road is drawn with.

import { GROUND } from "./colours.js";
import { FONT, remPx } from "./dom.js";

export class Pen {
  /**
   * @param {CanvasRenderingContext2D} ink
   * @param {import("./camera.js").Camera} camera
   */
  constructor(ink, camera) {
    this.ink = ink;
    this.camera = camera;
    this.rem = remPx();
  }

  /** Begins a path through points of the map. @param {number[]} xy x and y in turn */
  trace(xy) {
    this.ink.beginPath();
    for (let i = 0; i < xy.length; i += 2) {
      const { x, y } = this.camera.toScreen({ x: xy[i], y: xy[i + 1] });
      this.ink.lineTo(x, y);
    }
  }

  /** @param {string} colour @param {number} widthRem @param {number[]} [dashPx] */
  stroke(colour, widthRem, dashPx = []) {
    this.ink.strokeStyle = colour;
    this.ink.lineWidth = widthRem * this.rem;
    this.ink.setLineDash(dashPx);
    this.ink.stroke();
  }

  /** @param {string} colour */
  fill(colour) {
    this.ink.fillStyle = colour;
    this.ink.fill();
  }

  /** @param {Point} from @param {Point} to on the screen */
  line(from, to) {
    this.ink.beginPath();
    this.ink.moveTo(from.x, from.y);
    this.ink.lineTo(to.x, to.y);
  }

  /** @param {Point} centre on the screen @param {number} radiusPx */
  circle({ x, y }, radiusPx) {
    this.ink.beginPath();
    this.ink.arc(x, y, radiusPx, 0, 2 * Math.PI);
  }

  /** @param {Point} centre on the screen @param {number} armRem @param {string} colour */
  cross({ x, y }, armRem, colour) {
    const arm = armRem * this.rem;
    this.line({ x: x - arm, y: y - arm }, { x: x + arm, y: y + arm });
    this.ink.moveTo(x + arm, y - arm);
    this.ink.lineTo(x - arm, y + arm);
    this.stroke(colour, armRem / 2);
  }

  /** Centred text, with a rim that keeps it legible. @param {string} text @param {Point} at @param {string} colour */
  label(text, { x, y }, colour, sizeRem = 0.85, weight = 600) {
    const { ink } = this;
    ink.font = `${weight} ${sizeRem * this.rem}px ${FONT}`;
    ink.textAlign = "center";
    ink.textBaseline = "middle";
    ink.setLineDash([]);
    ink.lineWidth = 0.2 * this.rem;
    ink.strokeStyle = GROUND;
    ink.strokeText(text, x, y);
    ink.fillStyle = colour;
    ink.fillText(text, x, y);
  }
}

/**
 * The screen point so many pixels to the right of one that faces a heading.
 * @param {Point} at @param {number} headingRad @param {number} rightPx
 */
export const beside = (at, headingRad, rightPx) =>
  ({ x: at.x + Math.sin(headingRad) * rightPx, y: at.y + Math.cos(headingRad) * rightPx });
