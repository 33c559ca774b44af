// Tilt and velocity against depth, with limits to drag, and the settings that cut the cast there.

import { seriesChart } from "./charts.js";
import { button, field, fill, h } from "./dom.js";
import { colour } from "./palette.js";
import { Plot } from "./plot.js";
import { scaleFor } from "./scale.js";
import { at, coordinate, variableOf } from "./table.js";

const MOTION = ["tilt", "velocity"];
/** Editing may go by the depth of another sensor than this file's. */
const DEPTHS = ["edit_depth", "depth"];

export const EDITED = [...DEPTHS, ...MOTION];

const LIMITS = [
  { key: "zmin", label: "Top (m)" },
  { key: "zmax", label: "Bottom (m)" },
];

export const isEditable = (table) =>
  variableOf(table, "depth") && MOTION.some((name) => variableOf(table, name)?.per_row);

export function castEditor(table) {
  const against = DEPTHS.find((name) => variableOf(table, name));
  const depths = coordinate(table, against);
  const whole = scaleFor(depths, {});
  const limits = LIMITS.map(({ key }, i) => {
    const set = Number.parseFloat(table.attributes[`setting_${key}`]);
    return rounded(set >= whole.min && set <= whole.max ? set : [Math.max(0, whole.min), whole.max][i]);
  });
  const boxes = LIMITS.map((_, i) =>
    h("input", { type: "number", step: 0.01, onchange: () => move(i, boxes[i].valueAsNumber) }),
  );
  const [yaml, options, kept] = [h("pre"), h("pre"), h("p.hint")];
  const plots = MOTION.map((name) => variableOf(table, name))
    .filter(Boolean)
    .map((variable) => {
      const plot = new Plot();
      const spec = seriesChart(byDirection(table, variable), { against, wavelengths: "" });
      const layers = [...spec.layers, limitLayer(limits, move)];
      plot.show({ ...spec, title: variable.attributes.long_name, height: 460, layers, measured: null });
      return plot;
    });

  function move(i, depth) {
    if (Number.isFinite(depth)) {
      const [least, most] = i === 0 ? [Math.max(0, whole.min), limits[1] - 0.01] : [limits[0] + 0.01, whole.max];
      limits[i] = rounded(Math.min(most, Math.max(least, depth)));
    }
    const pairs = [["profile_edit", true], ["auto_edit", false], ...LIMITS.map(({ key }, n) => [key, limits[n]])];
    boxes.forEach((box, n) => (box.value = limits[n]));
    fill(yaml, ["processing:", ...pairs.map(([key, value]) => `  ${key}: ${value}`)].join("\n"));
    fill(options, pairs.map(([key, value]) => `--set ${key}=${value}`).join(" "));
    fill(
      kept,
      `${depths.filter((z) => z != null && z >= limits[0] && z <= limits[1]).length} of ${depths.length} rows lie between them.`,
    );
    plots.forEach((plot) => plot.refresh());
  }

  move(0, NaN);
  return [
    h(
      "div.controls",
      {},
      LIMITS.map(({ label }, i) => field(label, boxes[i])),
      h("p.hint", {}, "Drag the limits, or type them."),
      kept,
    ),
    h(
      "div.panels",
      {},
      plots.map(({ element }) => element),
    ),
    h("div.panels", {}, snippet("For the deployment file", yaml), snippet("For photic process", options)),
  ];
}

/** A log often holds the way down and the way up, which would hide each other. */
function byDirection(table, variable) {
  const velocity = variableOf(table, "velocity");
  if (!velocity) return [{ table, variable }];
  return ["going down", "going up"].map((name, i) => {
    const values = variable.values.map((value, row) => (at(velocity, row) < 0 === Boolean(i) ? value : []));
    return { table, name, variable: { ...variable, values } };
  });
}

const rounded = (depth) => Number(depth.toFixed(2));

/** Shades what is cut off, and keeps a handle on each limit. */
function limitLayer(limits, move) {
  let latest;
  const handles = limits.map((_, i) => {
    const depthAt = ({ clientY }) =>
      latest.fromY(latest.box.top + (clientY - latest.over.getBoundingClientRect().top) * devicePixelRatio);
    const handle = h("div.handle", {
      onpointerdown(event) {
        // Or else the plot would take the drag for a zoom.
        event.preventDefault();
        handle.setPointerCapture(event.pointerId);
      },
      onpointermove: (event) => handle.hasPointerCapture(event.pointerId) && move(i, depthAt(event)),
    });
    return handle;
  });
  return {
    draw(frame) {
      const { context, box, over, toY } = (latest = frame);
      const [top, bottom] = limits.map(toY);
      context.fillStyle = colour("shade");
      context.fillRect(box.left, box.top, box.width, top - box.top);
      context.fillRect(box.left, bottom, box.width, box.top + box.height - bottom);
      [top, bottom].forEach((y, i) => {
        handles[i].style.top = `${(y - box.top) / devicePixelRatio}px`;
        handles[i].hidden = y < box.top || y > box.top + box.height;
        handles[i].dataset.depth = `${limits[i]} m`;
        if (handles[i].parentNode !== over) over.append(handles[i]);
      });
    },
  };
}

/** Only a secure page has a clipboard. Elsewhere the text is left selected. */
function snippet(title, text) {
  const copy = () => {
    getSelection().selectAllChildren(text);
    navigator.clipboard?.writeText(text.textContent).catch(() => text.focus());
  };
  return h("section.card", {}, h("header", {}, h("h2", {}, title), button("Copy", copy)), text);
}
