// The viewer's tabs. Each says which traces it suits, which variables of a table it needs, and how it is drawn.

import { castEditor, EDITED, isEditable } from "./cast-edit.js";
import { flagsChart, imageChart, placeOf, seriesChart, spectrumChart, surfaceChart } from "./charts.js";
import { button, card, facts, fill, h } from "./dom.js";
import { aggregateOf, explanation, previousOnset, testsOf } from "./flags.js";
import { Plot } from "./plot.js";
import { calibration, isLoneValue, otherAttributes, settings, variables } from "./provenance.js";
import { Surface } from "./surface.js";
import { at, coordinate, measurements, nearest, unitsOf, variableOf, withUnits } from "./table.js";

const HEIGHT = 440;

const tall = () => Math.max(HEIGHT, innerHeight - 380);
const runs = ({ table, variable }) => variable.per_row && (table.times.length > 1 || !variable.wavelengths);
const isSpectral = ({ variable }) => Boolean(variable.wavelengths);
const isGrid = (trace) => runs(trace) && isSpectral(trace);
const isTested = ({ table, variable }) => variable.per_row && testsOf(table, variable).length > 0;
const isLone = ({ variable }) => isLoneValue(variable);

function plotted(table, { names, against }) {
  const chosen = names.map((name) => variableOf(table, name)).filter(Boolean);
  return [variableOf(table, against), ...chosen, ...chosen.map((variable) => aggregateOf(table, variable))];
}

function explained(table, shown) {
  const tests = shown.names.flatMap((name) => testsOf(table, { name }));
  const scalars = measurements(table).filter(({ wavelengths }) => !wavelengths);
  return [...plotted(table, shown), ...tests, ...scalars];
}

export const VIEWS = [
  { name: "Lines", suits: some(runs), needs: plotted, plots: true, overlays: true, channels: true, draw: drawLines },
  { name: "Spectra", suits: some(isSpectral), needs: explained, plots: true, overlays: true, draw: drawSpectra },
  { name: "Values", suits: some(isLone), needs: plotted, plots: true, overlays: true, draw: drawValues },
  { name: "Image", suits: some(isGrid), needs: plotted, plots: true, draw: drawImages },
  { name: "3-D", suits: some(isGrid), needs: plotted, plots: true, draw: drawSurface },
  { name: "Flags", suits: some(isTested), needs: explained, plots: true, draw: drawFlags },
  {
    name: "Edit cast",
    suits: (_, table) => isEditable(table),
    needs: (table) => EDITED.map((name) => variableOf(table, name)),
    draw: ({ files }) => castEditor(files[0].table),
  },
  {
    name: "Attributes",
    suits: () => true,
    needs: (table) => table.variables.filter(isLoneValue),
    draw: drawAttributes,
  },
];

/** Figures are kept from one drawing to the next, so that a log scale or a zoom outlasts a change of file. */
const figures = new Map();

function figure(key, Kind = Plot) {
  if (!figures.has(key)) figures.set(key, new Kind());
  return figures.get(key);
}

function some(test) {
  return (traces) => traces.some(test);
}

/** Values share a plot only if they share their units. */
function byUnits(traces) {
  const all = [...new Set(traces.map(({ variable }) => unitsOf(variable)))];
  return all.map((units) => traces.filter(({ variable }) => unitsOf(variable) === units));
}

function drawLines(shown) {
  const specs = byUnits(shown.traces.filter(runs)).map((traces) => seriesChart(traces, shown));
  const profiles = specs[0].y.down;
  const height = profiles ? tall() : specs.length > 1 ? 260 : HEIGHT;
  return h(
    profiles ? "div.panels" : "div.stack",
    {},
    specs.map((spec, i) => figure(`lines ${i}`).show({ ...spec, height })),
  );
}

function drawSpectra(shown) {
  const traces = shown.traces.filter(isSpectral);
  const groups = byUnits(traces);
  const leader = traces.find(isGrid) ?? traces[0];
  const draw = (row, pick) => {
    const place = coordinate(leader.table, shown.against)[row];
    const rowOf = ({ table }) => (table === leader.table ? row : nearest(coordinate(table, shown.against), place));
    return groups.map((group, i) => {
      const spec = spectrumChart(
        group.map((trace) => ({ ...trace, row: rowOf(trace) })),
        { ...shown, background: true },
      );
      return figure(`spectra ${i}`).show({ ...spec, height: 380, onpick: ({ channel }) => pick({ row, channel }) });
    });
  };
  return withRowPicker(leader, shown.against, draw);
}

function drawFlags(shown) {
  const trace = shown.traces.find(isTested);
  const places = coordinate(trace.table, shown.against);
  const draw = (row, onpick) =>
    figure("flags").show({ ...flagsChart(trace, { ...shown, picked: places[row] }), onpick });
  return withRowPicker(trace, shown.against, draw);
}

/** Plots of one row, which draw(row, pick) gives, above a slider for the row and the reasons for its flags. */
function withRowPicker({ table, variable }, against, draw) {
  const last = variable.per_row ? table.times.length - 1 : 0;
  const slider = h("input", {
    type: "range",
    max: last,
    hidden: last === 0,
    "aria-label": "Row",
    oninput: () => pick({ row: slider.valueAsNumber }),
  });
  const [header, reasons] = [h("header"), h("div")];

  function pick({ row, channel }) {
    const onset = previousOnset(table, variable, row);
    slider.value = row;
    fill(
      header,
      h("h2", {}, variable.per_row ? `Flags at ${placeOf(table, against, row)}` : "Flags"),
      last > 0 && button("Previous flag", () => pick({ row: onset }), { disabled: onset < 0 }),
    );
    fill(reasons, explanation(table, variable, row, channel));
    return draw(row, pick);
  }

  return [pick({ row: last >> 1 }), h("section.card.why", {}, slider, header, reasons)];
}

function drawValues({ traces }) {
  const pairs = traces
    .filter(isLone)
    .map(({ variable, name }) => [`${variable.attributes.long_name} ${name}`, withUnits(at(variable), variable)]);
  return card("Values of the whole file", facts(pairs));
}

function drawImages(shown) {
  return shown.traces.filter(isGrid).map((trace, i) => {
    const spec = imageChart(trace, shown);
    return figure(`image ${i}`).show({
      ...spec,
      title: [spec.title, trace.name].filter(Boolean).join(", "),
      height: HEIGHT,
    });
  });
}

function drawSurface(shown) {
  const spec = surfaceChart(shown.traces.find(isGrid), shown);
  return figure("surface", Surface).show({
    ...spec,
    title: "Surface (drag to turn it)",
    height: Math.min(tall(), innerWidth),
  });
}

function drawAttributes({ files: [{ table }] }) {
  return [
    card("Attributes", otherAttributes(table)),
    card("Calibration", calibration(table)),
    card("Variables", variables(table)),
    card("Settings", settings(table)),
  ];
}
