// Spectra as a surface that turns under the pointer or the arrow keys. Its cells are painted from the back.

import { h } from "./dom.js";
import { BAR_ROOM, Figure, font } from "./figure.js";
import { colour, rampColour } from "./palette.js";
import { axisLabel, bulk, fits, scaleFor, shareOf, ticks, tickText } from "./scale.js";

const MAX_LINES = 70;
const NARROW = 520;
const HOME = { turn: -0.6, tilt: 0.5 };
const KEYS = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] };
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Its spec also has places, wavelengths and value(row, channel). */
export class Surface extends Figure {
  angle = HOME;

  constructor() {
    super();
    this.picture = h("canvas.surface", {
      tabindex: 0,
      "aria-label": "Surface. Drag it, or use the arrow keys, to turn it.",
      onpointerdown: (event) => this.picture.setPointerCapture(event.pointerId),
      onpointermove: (event) =>
        this.picture.hasPointerCapture(event.pointerId) && this.rotate(event.movementX, event.movementY),
      onkeydown: (event) => {
        if (!KEYS[event.key]) return;
        event.preventDefault();
        this.rotate(...KEYS[event.key]);
      },
    });
    this.stage.append(this.picture);
  }

  canvas() {
    return this.picture;
  }

  isMoved() {
    return super.isMoved() || this.angle !== HOME;
  }

  reset() {
    this.angle = HOME;
    super.reset();
  }

  rotate(right, down) {
    this.angle = {
      turn: this.angle.turn + right / 120,
      tilt: Math.min(1.4, Math.max(0.1, this.angle.tilt + down / 120)),
    };
    this.refresh();
  }

  draw(cssWidth, cssHeight) {
    const unit = devicePixelRatio;
    const [width, height] = [cssWidth * unit, cssHeight * unit];
    Object.assign(this.picture, { width, height });
    const context = this.picture.getContext("2d");
    const hasBar = cssWidth > NARROW;
    const box = { left: 0, top: 0.15 * height, width: width - (hasBar ? BAR_ROOM * unit : 0), height: 0.7 * height };
    const mesh = this.mesh();
    const project = this.projection(box.width, height);
    this.drawWalls(context, project);
    drawCells(
      context,
      mesh.map((line) => line.map((point) => point && { ...project(...point), share: point[2] })),
    );
    this.drawAxes(context, project);
    if (hasBar) this.drawColourBar(context, box);
  }

  /** Lines of points in the unit cube, thinned to what can be drawn at once. */
  mesh() {
    const { places, wavelengths, value } = this.spec;
    const [x, y] = [scaleFor(wavelengths, this.chosen.x), scaleFor(places, this.chosen.y)];
    const [channels, rows] = [thinned(wavelengths, x), thinned(places, y)];
    const values = rows.map((row) => channels.map((channel) => value(row, channel)));
    const z = scaleFor(bulk(values.flat(), this.chosen.z.log), this.chosen.z);
    this.scales = { x, y, z };
    const heightOf = (v) => Math.min(1, Math.max(0, shareOf(v, z)));
    return values.map((line, i) =>
      line.map(
        (v, j) => fits(v, z.log) && [shareOf(wavelengths[channels[j]], x), this.forward(places[rows[i]]), heightOf(v)],
      ),
    );
  }

  /** Depth runs toward the viewer, so that the bright water at the top hides nothing. */
  forward(place) {
    const share = shareOf(place, this.scales.y);
    return this.spec.y.down ? 1 - share : share;
  }

  projection(width, height) {
    const { turn, tilt } = this.angle;
    const [across, up] = [Math.min(0.5 * width, 0.95 * height), 0.53 * height];
    return (x, y, z) => {
      const right = (x - 0.5) * Math.cos(turn) - (y - 0.5) * Math.sin(turn);
      const away = (x - 0.5) * Math.sin(turn) + (y - 0.5) * Math.cos(turn);
      return {
        x: 0.54 * width + across * right,
        y: 0.47 * height - up * (away * Math.sin(tilt) + (z - 0.5) * Math.cos(tilt)),
        away,
      };
    };
  }

  drawWalls(context, project) {
    const far = cornerWith(({ away }) => away, project);
    context.strokeStyle = colour("edge");
    context.lineWidth = devicePixelRatio;
    trace(
      context,
      CORNERS.map((corner) => project(...corner, 0)),
    );
    context.closePath();
    context.stroke();
    for (const level of ticks(this.scales.z, 5).map((tick) => shareOf(tick, this.scales.z))) {
      trace(
        context,
        [3, 0, 1].map((step) => project(...CORNERS[(far + step) % 4], level)),
      );
      context.stroke();
    }
  }

  /** The floor's two near edges carry x and y, and its leftmost corner carries z. */
  drawAxes(context, project) {
    const [nearX, nearY] = CORNERS[cornerWith(({ away }) => -away, project)];
    const left = CORNERS[cornerWith(({ x }) => -x, project)];
    const centre = project(0.5, 0.5, 0);
    const edges = {
      x: (value) => project(shareOf(value, this.scales.x), nearY, 0),
      y: (value) => project(nearX, this.forward(value), 0),
      z: (value) => project(...left, shareOf(value, this.scales.z)),
    };
    Object.assign(context, { fillStyle: colour("muted"), textAlign: "center", textBaseline: "middle" });
    for (const [name, pointAt] of Object.entries(edges)) {
      const scale = this.scales[name];
      const axis = this.spec[name];
      const [from, to] = [pointAt(scale.min), pointAt(scale.max)].sort((a, b) => a.x - b.x || b.y - a.y);
      const slope = Math.atan2(to.y - from.y, to.x - from.x);
      const outward = Math.sign((from.y - centre.y) * Math.cos(slope) - (from.x - centre.x) * Math.sin(slope));
      const beside = ({ x, y }, distance) => [
        x - outward * distance * devicePixelRatio * Math.sin(slope),
        y + outward * distance * devicePixelRatio * Math.cos(slope),
      ];
      const room = Math.hypot(to.x - from.x, to.y - from.y) / devicePixelRatio / (axis.time ? 70 : 45);
      context.font = font(11);
      for (const tick of ticks(scale, Math.max(2, room)))
        context.fillText(tickText(tick, scale, axis.time), ...beside(pointAt(tick), 20));
      context.save();
      context.translate(...beside({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, 48));
      context.rotate(slope);
      context.font = font(12);
      context.fillText(axisLabel(axis, scale), 0, 0);
      context.restore();
    }
  }
}

function drawCells(context, points) {
  const cells = points
    .slice(1)
    .flatMap((line, i) => line.slice(1).map((_, j) => [points[i][j], points[i][j + 1], line[j + 1], line[j]]))
    .filter((corners) => corners.every(Boolean))
    .sort((a, b) => b[0].away + b[2].away - a[0].away - a[2].away);
  context.strokeStyle = "rgb(0 0 0 / 0.14)";
  context.lineWidth = 0.6 * devicePixelRatio;
  for (const corners of cells) {
    context.fillStyle = rampColour(corners.reduce((sum, { share }) => sum + share, 0) / 4);
    trace(context, corners);
    context.fill();
    context.stroke();
  }
}

function trace(context, points) {
  context.beginPath();
  points.forEach(({ x, y }) => context.lineTo(x, y));
}

/** The index of the floor's corner that has the most of something. */
function cornerWith(measure, project) {
  const measures = CORNERS.map((corner) => measure(project(...corner, 0)));
  return measures.indexOf(Math.max(...measures));
}

function thinned(places, { min, max }) {
  const inside = [...places.keys()]
    .filter((i) => places[i] >= min && places[i] <= max)
    .sort((a, b) => places[a] - places[b]);
  return inside.filter((_, i) => i % Math.ceil(inside.length / MAX_LINES) === 0);
}
