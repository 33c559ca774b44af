// What plots are made of. See plot.js for what a layer is.

import { font } from "./figure.js";
import { BAD, FAIL, GRADE_WORDS, PASS, SUSPECT } from "./flags.js";
import { colour, ramp } from "./palette.js";
import { bulk, fits, gapLimit, shareOf } from "./scale.js";

const REACH = 40;
const FEW_POINTS = 40;

export const FLAG_KEYS = {
  [SUSPECT]: { label: "suspect", colour: "suspect", mark: "▲" },
  [FAIL]: { label: "fail", colour: "fail", mark: "✕" },
};

/** Lines, each {x, y, colour, dash, faint, grades, describe(i)}. A line breaks at missing values and, given its times, at gaps. */
export function lines(all) {
  const drawable = (line, i, { x, y }) => fits(line.x[i], x.log) && fits(line.y[i], y.log);
  return {
    extent: (axis, { x }) =>
      all.flatMap((line) =>
        axis === "x" ? line.x : line.y.filter((_, i) => line.x[i] >= x.min && line.x[i] <= x.max),
      ),
    draw(frame) {
      const shown = all.map((line) => [line, [...line.x.keys()].filter((i) => drawable(line, i, frame.scales))]);
      shown.forEach(([line, points]) => stroke(frame, line, points));
      for (const level of [SUSPECT, FAIL]) {
        shown.forEach(([line, points]) =>
          mark(
            frame,
            line,
            points.filter((i) => line.grades?.[i] === level),
            level,
          ),
        );
      }
      if (shown.every(([, points]) => points.length === 0)) say(frame, "No values to draw");
    },
    hit(frame, x, y) {
      let best = { distance: REACH * devicePixelRatio };
      for (const line of all.filter(({ describe }) => describe)) {
        line.x.forEach((_, index) => {
          const distance = drawable(line, index, frame.scales)
            ? Math.hypot(frame.toX(line.x[index]) - x, frame.toY(line.y[index]) - y)
            : NaN;
          if (distance < best.distance) best = { distance, line, index };
        });
      }
      return best.line?.describe(best.index);
    },
  };
}

/** Spectra as colours. The rows run along one axis at the given places, and the wavelengths along the other. */
export function image({ places, wavelengths, along, value, describe }) {
  const [rowAt, channelAt] = [finder(places), finder(wavelengths)];
  const cellAt = (x, y) => (along === "x" ? [rowAt(x), channelAt(y)] : [rowAt(y), channelAt(x)]);
  return {
    extent(axis, _, log) {
      if (axis === "z")
        return bulk(
          places.flatMap((_, row) => wavelengths.map((_, channel) => value(row, channel))),
          log,
        );
      return axis === along ? places : wavelengths;
    },
    draw({ context, box, scales, fromX, fromY }) {
      const [width, height] = [Math.floor(box.width), Math.floor(box.height)];
      if (width <= 0 || height <= 0) return;
      const pixels = context.createImageData(width, height);
      const shades = Array.from({ length: 256 }, (_, i) => [...ramp(i / 255), 255]);
      const across = Array.from({ length: width }, (_, i) =>
        (along === "x" ? rowAt : channelAt)(fromX(box.left + i + 0.5)),
      );
      for (let y = 0; y < height; y++) {
        const down = (along === "x" ? channelAt : rowAt)(fromY(box.top + y + 0.5));
        across.forEach((index, x) => {
          const z = index < 0 || down < 0 ? NaN : along === "x" ? value(index, down) : value(down, index);
          if (!fits(z, scales.z.log)) return;
          pixels.data.set(
            shades[Math.round(255 * Math.min(1, Math.max(0, shareOf(z, scales.z))))],
            4 * (y * width + x),
          );
        });
      }
      context.putImageData(pixels, box.left, box.top);
    },
    hit({ fromX, fromY }, x, y) {
      const [row, channel] = cellAt(fromX(x), fromY(y));
      return row >= 0 && channel >= 0 && describe(row, channel);
    },
  };
}

/** A lane of grades for each test. The worse a grade, the taller its mark, and none is too brief to be seen. */
export function lanes({ places, grades, describe }) {
  const rowAt = finder(places);
  const step = Math.min(gapLimit(places) / 8, Number.MAX_SAFE_INTEGER);
  return {
    extent: (axis) => (axis === "x" ? places : [0, grades.length]),
    draw({ context, toX, toY }) {
      for (const [level, share] of [
        [PASS, 0.12],
        [BAD, 0.3],
        [SUSPECT, 0.5],
        [FAIL, 0.85],
      ]) {
        context.fillStyle = colour(GRADE_WORDS[level]);
        grades.forEach((lane, i) => {
          const [top, bottom] = [toY(i + 0.5 - share / 2), toY(i + 0.5 + share / 2)];
          lane.forEach((grade, row) => {
            if (grade !== level) return;
            const [left, right] = [Math.floor(toX(places[row] - step / 2)), Math.ceil(toX(places[row] + step / 2))];
            context.fillRect(left, top, Math.max(2 * devicePixelRatio, right - left + 1), bottom - top);
          });
        });
      }
    },
    // A raised flag that is near wins, since one row may be far narrower than a pixel.
    hit({ fromX, fromY, toX }, x, y) {
      const lane = Math.floor(fromY(y));
      const distance = (row) => Math.abs(toX(places[row]) - x);
      const raised = [...places.keys()].filter(
        (row) => grades[lane]?.[row] >= SUSPECT && distance(row) < 6 * devicePixelRatio,
      );
      const row = raised.sort((a, b) => distance(a) - distance(b))[0] ?? rowAt(fromX(x));
      return row >= 0 && grades[lane] && describe(row, lane);
    },
  };
}

/** A dashed line across the plot at a value of an axis. */
export function rule(axis, value) {
  return {
    draw({ context, box, toX, toY }) {
      if (value == null) return;
      context.strokeStyle = colour("ink");
      context.lineWidth = devicePixelRatio;
      context.setLineDash([4 * devicePixelRatio, 3 * devicePixelRatio]);
      context.beginPath();
      context.moveTo(...(axis === "x" ? [toX(value), box.top] : [box.left, toY(value)]));
      context.lineTo(...(axis === "x" ? [toX(value), box.top + box.height] : [box.left + box.width, toY(value)]));
      context.stroke();
    },
  };
}

function stroke({ context, toX, toY }, line, points) {
  const unit = devicePixelRatio;
  const gap = line.times ? gapLimit(line.times) : Infinity;
  const joined = (a, b) => b === a + 1 && !(line.times && Math.abs(line.times[b] - line.times[a]) > gap);
  const [path, dots] = [new Path2D(), new Path2D()];
  let last = [];
  points.forEach((i, n) => {
    const [x, y] = [toX(line.x[i]), toY(line.y[i])];
    const follows = joined(points[n - 1], i);
    if (!line.faint && (points.length <= FEW_POINTS || (!follows && !joined(i, points[n + 1])))) {
      dots.moveTo(x, y);
      dots.arc(x, y, 2.2 * unit, 0, 2 * Math.PI);
    }
    if (follows && Math.abs(x - last[0]) + Math.abs(y - last[1]) < 0.75) return;
    path[follows ? "lineTo" : "moveTo"](x, y);
    last = [x, y];
  });
  context.strokeStyle = context.fillStyle = colour(line.colour);
  Object.assign(context, {
    lineWidth: (line.faint ? 1 : 1.6) * unit,
    lineJoin: "round",
    globalAlpha: line.faint ? 0.3 : 1,
  });
  context.setLineDash((line.dash ?? []).map((length) => length * unit));
  context.stroke(path);
  context.fill(dots);
}

/** Marks that would overlap are left out, so that the line stays to be seen. */
function mark({ context, toX, toY }, line, points, level) {
  const size = 3.5 * devicePixelRatio;
  const path = new Path2D();
  let last = [Infinity, Infinity];
  for (const [x, y] of points.map((i) => [toX(line.x[i]), toY(line.y[i])])) {
    if (Math.hypot(x - last[0], y - last[1]) < (line.times ? 3.5 : 1) * size) continue;
    last = [x, y];
    const shape =
      level === FAIL
        ? `m${-size} ${-size}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`
        : `m0 ${-size}l${size} ${1.8 * size}h${-2 * size}z`;
    path.addPath(new Path2D(`M${x} ${y}${shape}`));
  }
  context.strokeStyle = context.fillStyle = colour(GRADE_WORDS[level]);
  Object.assign(context, { lineWidth: 1.6 * devicePixelRatio, globalAlpha: 1 });
  context.setLineDash([]);
  context.fill(path);
  context.stroke(path);
}

function say({ context, box }, text) {
  Object.assign(context, { fillStyle: colour("muted"), font: font(13), textAlign: "center" });
  context.fillText(text, box.left + box.width / 2, box.top + box.height / 2);
}

/** A function that gives the index of the place nearest to a value, or -1 in a gap. The places may be in any order. */
function finder(places) {
  const order = [...places.keys()].filter((i) => places[i] != null).sort((a, b) => places[a] - places[b]);
  const reach = gapLimit(order.map((i) => places[i])) / 2;
  return (value) => {
    let [low, high] = [0, order.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (places[order[middle]] <= value) low = middle;
      else high = middle;
    }
    const [below, above] = [order[low], order[high]];
    const best = value - places[below] < places[above] - value ? below : above;
    return Math.abs(places[best] - value) <= reach ? best : -1;
  };
}
