// A two-dimensional figure. uPlot lays out the axes and follows the pointer; layers draw what lies between the axes.

import uPlot from "./uplot.js";
import { h, patch } from "./dom.js";
import { BAR_ROOM, Figure } from "./figure.js";
import { colour, FONT_FAMILY } from "./palette.js";
import { axisLabel, scaleFor, shareOf, ticks, tickText, valueAt } from "./scale.js";

const LEAST_DRAG = 8;
const CHARACTER_WIDTH = 6.6;

/**
 * Its spec also has layers, and may have onpick(hit). A layer has draw(frame), and may have extent(axis, scales so
 * far, log), which gives the values that the axis must hold, and hit(frame, x, y), which gives {text, ...} or nothing.
 * A y axis with lanes has one named row for each.
 */
export class Plot extends Figure {
  tip = h("div.tip", { hidden: true });

  canvas() {
    return this.chart.ctx.canvas;
  }

  draw(width, height) {
    const { x, y, z, layers } = this.spec;
    this.scales = {};
    for (const [name, axis] of Object.entries({ x, y, z }).filter(([, axis]) => axis)) {
      const values = layers.flatMap((layer) => layer.extent?.(name, this.scales, this.chosen[name].log) ?? []);
      this.scales[name] = scaleFor(values, this.chosen[name], axis.margin);
    }
    const layout = JSON.stringify([
      x.time,
      y.down,
      y.lanes,
      Boolean(z),
      this.scales.x.log,
      this.scales.y.log,
      colour("ink"),
    ]);
    if (layout !== this.layout) {
      this.layout = layout;
      this.chart?.destroy();
      this.chart = this.build(width, height);
    }
    this.chart.axes[0].label = axisLabel(x, this.scales.x);
    this.chart.axes[1].label = y.label;
    this.chart.setData([this.ends("x"), this.ends("y")]);
    this.chart.setSize({ width, height });
  }

  ends(name) {
    return [this.scales[name].min, this.scales[name].max];
  }

  build(width, height) {
    const { x, y, z } = this.spec;
    const scale = (name) => ({ distr: this.scales[name].log ? 3 : 1, range: () => this.ends(name) });
    const options = {
      width,
      height,
      ms: 1,
      tzDate: (time) => uPlot.tzDate(new Date(time), "Etc/UTC"),
      padding: [8, z ? BAR_ROOM : 24, 0, 0],
      legend: { show: false },
      scales: { x: { ...scale("x"), time: Boolean(x.time) }, y: { ...scale("y"), dir: y.down ? -1 : 1 } },
      series: [{}, { paths: () => null, points: { show: false } }],
      axes: [this.axis("x"), this.axis("y")],
      cursor: { points: { show: false }, drag: { x: true, y: !y.lanes, uni: 24, dist: LEAST_DRAG, setScale: false } },
      hooks: { draw: [() => this.drawLayers()], setSelect: [() => this.zoom()] },
    };
    const chart = new uPlot(options, [this.ends("x"), this.ends("y")], this.stage);
    chart.over.append(this.tip);
    chart.over.addEventListener("mousemove", (event) => this.describe(event));
    chart.over.addEventListener("mouseleave", () => (this.tip.hidden = true));
    chart.over.addEventListener("dblclick", () => this.reset());
    chart.over.addEventListener("click", (event) => {
      const hit = this.hit(event);
      if (hit) this.spec.onpick?.(hit);
    });
    return chart;
  }

  axis(name) {
    const { time, lanes } = this.spec[name];
    const room = (chart) => (name === "x" ? chart.width / 70 : chart.height / 36);
    const splits = (chart) => lanes?.map((_, i) => i + 0.5) ?? ticks(this.scales[name], Math.max(4, room(chart)));
    const widest = (_, texts) =>
      Math.max(48, 14 + CHARACTER_WIDTH * Math.max(0, ...(texts ?? []).map((text) => text.length)));
    return {
      ...(time ? { space: 76 } : { splits }),
      label: lanes ? undefined : "",
      labelSize: 20,
      size: name === "x" ? 26 : widest,
      gap: 4,
      filter: (_, all) => all,
      values: (_, all) => lanes ?? all.map((tick) => tickText(tick, this.scales[name], time)),
      font: `11px ${FONT_FAMILY}`,
      labelFont: `12px ${FONT_FAMILY}`,
      stroke: colour("muted"),
      grid: { show: !lanes, stroke: colour("grid"), width: 1 },
      ticks: { show: !lanes, stroke: colour("grid"), width: 1, size: 4 },
    };
  }

  /** What a layer draws with: the box between the axes, in the canvas's pixels, and the ways to and from them. */
  frame() {
    const { ctx: context, bbox: box, over } = this.chart;
    const upward = (share) => (this.spec.y.down ? share : 1 - share);
    return {
      context,
      box,
      over,
      scales: this.scales,
      toX: (value) => box.left + box.width * shareOf(value, this.scales.x),
      toY: (value) => box.top + box.height * upward(shareOf(value, this.scales.y)),
      fromX: (pixel) => valueAt((pixel - box.left) / box.width, this.scales.x),
      fromY: (pixel) => valueAt(upward((pixel - box.top) / box.height), this.scales.y),
    };
  }

  drawLayers() {
    const frame = this.frame();
    const { context, box } = frame;
    for (const layer of this.spec.layers) {
      context.save();
      context.beginPath();
      context.rect(box.left, box.top, box.width, box.height);
      context.clip();
      layer.draw(frame);
      context.restore();
    }
    context.save();
    if (this.spec.z) this.drawColourBar(context, box);
    context.restore();
  }

  zoom() {
    const { select, bbox } = this.chart;
    const { fromX, fromY } = this.frame();
    const span = (from, origin, start, length) => {
      const ends = [start, start + length].map((pixel) => from(origin + pixel * devicePixelRatio));
      return { min: Math.min(...ends), max: Math.max(...ends) };
    };
    const isPart = (length, whole) => length >= LEAST_DRAG && length < whole / devicePixelRatio - 1;
    const changes = {
      x: isPart(select.width, bbox.width) ? span(fromX, bbox.left, select.left, select.width) : {},
      y: isPart(select.height, bbox.height) ? span(fromY, bbox.top, select.top, select.height) : {},
    };
    this.chart.setSelect({ width: 0, height: 0 }, false);
    this.choose(changes);
  }

  hit({ clientX, clientY }) {
    const frame = this.frame();
    const { left, top } = this.canvas().getBoundingClientRect();
    const [x, y] = [(clientX - left) * devicePixelRatio, (clientY - top) * devicePixelRatio];
    return this.spec.layers.map((layer) => layer.hit?.(frame, x, y)).findLast(Boolean);
  }

  describe(event) {
    const hit = this.hit(event);
    const { left, width } = this.chart.over.getBoundingClientRect();
    this.tip.hidden = !hit;
    this.tip.classList.toggle("left", event.clientX > left + width / 2);
    patch(this.tip, hit?.text);
  }
}
