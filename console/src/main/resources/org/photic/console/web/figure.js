// What every picture has: a title, a legend, its ranges and log scale, and saving as PNG.

import { button, field, fill, h, patch } from "./dom.js";
import { iso } from "./format.js";
import { colour, FONT_FAMILY, rampColour } from "./palette.js";
import { shareOf, ticks, tickText } from "./scale.js";

const AXES = ["x", "y", "z"];
const LEGEND_LINE = 20;

/** The width to leave for a colour bar, in CSS pixels. */
export const BAR_ROOM = 78;

matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () =>
  document.querySelectorAll("figure").forEach((figure) => figure.dispatchEvent(new Event("themechange"))),
);

/**
 * A subclass has draw() and canvas(). What it shows is a spec:
 * {title, height, x, y, z, measured: the axis that may be logarithmic, legend: [{label, colour, dash, mark}]}.
 * An axis is {label, time, down}.
 */
export class Figure {
  constructor() {
    /** What the user has chosen of each axis: {min, max, log}. */
    this.chosen = { x: {}, y: {}, z: {} };
    this.stage = h("div.stage");
    this.caption = h("figcaption");
    this.legend = h("div.legend");
    this.ranges = h("div.ranges", { hidden: true });
    this.element = h("figure.card", {}, this.caption, this.ranges, this.stage, this.legend);
    this.element.addEventListener("themechange", () => this.refresh());
    new ResizeObserver(() => requestAnimationFrame(() => this.refresh())).observe(this.stage);
  }

  show(spec) {
    for (const name of AXES.filter((name) => this.spec && spec[name]?.label !== this.spec[name]?.label)) {
      this.chosen[name] = {};
      this.ranges.hidden = true;
    }
    this.spec = spec;
    this.refresh();
    return this.element;
  }

  refresh() {
    if (!this.spec) return;
    const { title, measured, legend = [], height = 260 } = this.spec;
    const log = this.chosen[measured]?.log;
    patch(
      this.caption,
      h("h2", {}, title),
      measured &&
        button("Log", () => this.choose({ [measured]: { log: !log } }), { "aria-pressed": String(Boolean(log)) }),
      button("Ranges", () => this.toggleRanges(), { "aria-pressed": String(!this.ranges.hidden) }),
      button("Reset", () => this.reset(), { disabled: !this.isMoved() }),
      button("PNG", () => this.save(), { title: "Save as PNG" }),
    );
    patch(this.legend, legend.map(key));
    this.stage.style.height = `${height}px`;
    if (this.stage.clientWidth > 0) this.draw(this.stage.clientWidth, height);
  }

  choose(changes) {
    Object.entries(changes).forEach(([name, change]) => Object.assign(this.chosen[name], change));
    this.refresh();
  }

  isMoved() {
    return AXES.some((name) => this.chosen[name].min != null || this.chosen[name].max != null);
  }

  reset() {
    this.ranges.hidden = true;
    this.choose(Object.fromEntries(AXES.map((name) => [name, { min: null, max: null }])));
  }

  toggleRanges() {
    this.ranges.hidden = !this.ranges.hidden;
    const axes = AXES.filter((name) => this.spec[name] && !this.spec[name].lanes);
    fill(
      this.ranges,
      axes.map((name) => field(this.spec[name].label, h("span", {}, this.end(name, "min"), this.end(name, "max")))),
    );
    this.refresh();
  }

  /** The box for one end of an axis. */
  end(name, end) {
    const { time, label } = this.spec[name];
    const now = this.chosen[name][end];
    const box = h("input", {
      type: time ? "datetime-local" : "number",
      step: time ? 1 : "any",
      placeholder: end,
      "aria-label": `${label}, ${end}`,
      value: time ? iso(now ?? this.scales[name][end]).slice(0, 19) : now,
      onchange: () => this.choose({ [name]: { [end]: box.value === "" ? null : box.valueAsNumber } }),
    });
    return box;
  }

  /** Draws the scale of the z axis to the right of a box, which is in the canvas's pixels. */
  drawColourBar(context, { left, top, width, height }) {
    const unit = devicePixelRatio;
    const x = left + width + 10 * unit;
    const scale = this.scales.z;
    for (let y = 0; y < height; y++) {
      context.fillStyle = rampColour(1 - y / height);
      context.fillRect(x, top + y, 10 * unit, 1.5);
    }
    context.save();
    Object.assign(context, { fillStyle: colour("muted"), font: font(11), textAlign: "left", textBaseline: "middle" });
    for (const tick of ticks(scale, 5)) {
      context.fillText(tickText(tick, scale), x + 14 * unit, top + height * (1 - shareOf(tick, scale)));
    }
    context.translate(left + width + (BAR_ROOM - 7) * unit, top + height / 2);
    context.rotate(-Math.PI / 2);
    Object.assign(context, { font: font(12), textAlign: "center" });
    context.fillText(this.spec.z.label, 0, 0, height);
    context.restore();
  }

  save() {
    const unit = devicePixelRatio;
    const picture = this.canvas();
    const { title, legend = [] } = this.spec;
    const [margin, top] = [16 * unit, 44 * unit];
    const page = h("canvas", {
      width: picture.width + 2 * margin,
      height: top + picture.height + margin + legend.length * LEGEND_LINE * unit,
    });
    const context = page.getContext("2d");
    context.fillStyle = colour("card");
    context.fillRect(0, 0, page.width, page.height);
    context.drawImage(picture, margin, top);
    Object.assign(context, { fillStyle: colour("ink"), font: font(15), textBaseline: "middle" });
    context.fillText(title, margin, top / 2);
    context.font = font(12);
    legend.forEach((entry, i) => {
      const y = top + picture.height + (i + 0.5) * LEGEND_LINE * unit;
      context.fillStyle = colour(entry.colour);
      context.fillText(symbol(entry), margin, y);
      context.fillStyle = colour("ink");
      context.fillText(entry.label, margin + 32 * unit, y);
    });
    h("a", { href: page.toDataURL("image/png"), download: `${title.replace(/[^\w.-]+/g, "_")}.png` }).click();
  }
}

export const font = (size) => `${size * devicePixelRatio}px ${FONT_FAMILY}`;

const symbol = ({ mark, dash }) => mark ?? (!dash?.length ? "━━" : dash[0] > 2 ? "╍╍" : "┉┉");

const key = (entry) =>
  h("span", {}, h("b", { style: { color: `var(--${entry.colour})` } }, symbol(entry)), entry.label);
