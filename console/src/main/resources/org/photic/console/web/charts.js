// The specs of the plots that the live page and the viewer share.
// A trace is {table, variable, name}; the name tells overlaid tables apart. "against" names the rows' coordinate.

import { aggregateOf, BAD, FAIL, grade, GRADE_WORDS, SUSPECT, testName, testsOf, worst } from "./flags.js";
import { dateTime, number, words } from "./format.js";
import { FLAG_KEYS, image, lanes, lines, rule } from "./layers.js";
import { lineColour, lineDash } from "./palette.js";
import { at, channelsFor, coordinate, label, ROW, TIME, variableOf, withUnits } from "./table.js";

const MARGIN = 0.05;
const WAVELENGTH = { label: "Wavelength (nm)" };
const BACKGROUND_SPECTRA = 30;
const LANE_KEYS = [
  { label: "pass", colour: "pass", mark: "━" },
  { label: "suspect", colour: "suspect", mark: "▬" },
  { label: "fail", colour: "fail", mark: "█" },
  { label: "bad, by a test outside the aggregate", colour: "bad", mark: "▬" },
];

const isDepth = (against) => /(depth|^pressure)$/.test(against);

/** A row's place in words. */
export function placeOf(table, against, row) {
  if (against === TIME || against === ROW) return dateTime(table.times[row]);
  const variable = variableOf(table, against);
  return withUnits(at(variable, row), variable);
}

/** Chosen wavelengths against time, or as a profile with depth downward. The traces have the same units. */
export function seriesChart(traces, { against, wavelengths, picked, hideFailed }) {
  const several = new Set(traces.map(({ variable }) => variable.name)).size > 1;
  const drawn = traces.flatMap(({ table, variable, name }) =>
    channelsFor(variable, wavelengths).map((channel) => {
      const flags = aggregateOf(table, variable);
      const places = coordinate(table, against);
      const values = places.map((_, row) => reader(table, variable, hideFailed)(row, channel));
      const what = [(several || !variable.wavelengths) && words(variable.name), wavelengthOf(variable, channel)];
      return {
        label: [...what, name].filter(Boolean).join(", "),
        kind: `${variable.name} ${channelsFor(variable, wavelengths).indexOf(channel)}`,
        dash: dashOf(table, traces),
        ...(isDepth(against) ? { x: values, y: places } : { x: places, y: values }),
        times: table.dimension === TIME ? table.times : null,
        grades: places.map((_, row) => grade(flags, row, channel)),
        describe: (row) => hit({ table, variable, name }, against, row, channel),
      };
    }),
  );
  const [along, measured] = [rowAxis(traces[0].table, against), valueAxis(traces)];
  return {
    title: isDepth(against) ? "Profile" : [TIME, ROW].includes(against) ? "Time series" : `Against ${words(against)}`,
    ...(isDepth(against) ? { x: measured, y: along, measured: "x" } : { x: along, y: measured, measured: "y" }),
    ...lineLayers(drawn, [], rule(isDepth(against) ? "y" : "x", picked)),
  };
}

/** One spectrum of each trace, which also has a row, with the flagged channels marked. */
export function spectrumChart(traces, { against, hideFailed, background }) {
  const spectrum = ({ table, variable }, row) => ({
    x: variable.wavelengths,
    y: variable.wavelengths.map((_, channel) => reader(table, variable, hideFailed)(row, channel)),
  });
  const drawn = traces.map((trace) => {
    const { table, variable, name, row } = trace;
    const flags = aggregateOf(table, variable);
    return {
      ...spectrum(trace, row),
      label: [words(variable.name), variable.per_row && placeOf(table, against, row), name].filter(Boolean).join(", "),
      kind: variable.name,
      dash: dashOf(table, traces),
      grades: variable.wavelengths.map((_, channel) => grade(flags, row, channel)),
      describe: (channel) => hit(trace, against, row, channel),
    };
  });
  const rows = background && traces[0].variable.per_row ? [...traces[0].table.times.keys()] : [];
  const others = rows
    .filter((row) => row % Math.ceil(rows.length / BACKGROUND_SPECTRA) === 0)
    .map((row) => ({ ...spectrum(traces[0], row), colour: "muted", faint: true }));
  const x = { ...WAVELENGTH, margin: 0.015 };
  return { title: "Spectrum", x, y: valueAxis(traces), measured: "y", ...lineLayers(drawn, others) };
}

/** Every spectrum as colours, by time or depth and wavelength. */
export function imageChart(trace, { against, picked, hideFailed }) {
  const { table, variable } = trace;
  const along = isDepth(against) ? "y" : "x";
  const rows = { ...rowAxis(table, against), margin: 0 };
  const picture = image({
    ...gridOf(trace, { against, hideFailed }),
    along,
    describe: (row, channel) => hit(trace, against, row, channel),
  });
  return {
    title: `Spectra by ${words(against)}`,
    ...(along === "x" ? { x: rows, y: WAVELENGTH } : { x: WAVELENGTH, y: rows }),
    z: { label: label(variable) },
    measured: "z",
    layers: [picture, rule(along, picked)],
  };
}

/** Every spectrum as a surface. */
export function surfaceChart(trace, options) {
  const axes = { x: WAVELENGTH, y: rowAxis(trace.table, options.against), z: { label: label(trace.variable) } };
  return { title: "Surface", ...axes, measured: "z", ...gridOf(trace, options) };
}

/** The worst flag of each of a variable's tests, row by row. */
export function flagsChart({ table, variable }, { against, picked }) {
  const aggregate = aggregateOf(table, variable);
  const tests = [aggregate, ...testsOf(table, variable)].filter((test) => test?.per_row);
  const names = tests.map((test) => (test === aggregate ? "aggregate" : testName(test)));
  const places = coordinate(table, against);
  const grades = tests.map((test) => places.map((_, row) => worst(test, row)));
  const describe = (row, lane) => ({
    row,
    text: `${names[lane]}: ${GRADE_WORDS[grades[lane][row]]}\n${placeOf(table, against, row)}`,
  });
  return {
    title: "Flags by test",
    height: 56 + 17 * tests.length,
    x: { ...rowAxis(table, against), down: false },
    y: { lanes: names, down: true },
    layers: [lanes({ places, grades, describe }), rule("x", picked)],
    legend: LANE_KEYS.filter((key) => key.colour !== "bad" || grades.some((lane) => lane.includes(BAD))),
  };
}

const dashOf = (table, traces) => lineDash([...new Set(traces.map((trace) => trace.table))].indexOf(table));

/** Lines of one kind, such as a wavelength in several casts, share a colour unless there is no other kind. */
function lineLayers(drawn, others, ...above) {
  const kinds = [...new Set(drawn.map(({ kind }) => kind))];
  const coloured = drawn.map((line, i) => ({
    ...line,
    colour: lineColour(kinds.length > 1 ? kinds.indexOf(line.kind) : i),
  }));
  const marks = [SUSPECT, FAIL]
    .filter((level) => drawn.some(({ grades }) => grades.includes(level)))
    .map((level) => FLAG_KEYS[level]);
  return {
    layers: [lines([...others, ...coloured]), ...above],
    legend: [
      ...coloured,
      ...(others.length > 1 ? [{ label: "other rows", colour: "muted", mark: "──" }] : []),
      ...marks,
    ],
  };
}

function gridOf({ table, variable }, { against, hideFailed }) {
  return {
    places: coordinate(table, against),
    wavelengths: variable.wavelengths,
    value: reader(table, variable, hideFailed),
  };
}

function reader(table, variable, hideFailed) {
  const flags = hideFailed && aggregateOf(table, variable);
  return (row, channel) => (flags && grade(flags, row, channel) === FAIL ? undefined : at(variable, row, channel));
}

function rowAxis(table, against) {
  if (against === TIME) return { label: "Time (UTC)", time: true };
  if (against === ROW) return { label: "Row (gaps in time are closed)" };
  return { label: label(variableOf(table, against)), down: isDepth(against), margin: 0.02 };
}

const valueAxis = (traces) => ({ label: label(...traces.map(({ variable }) => variable)), margin: MARGIN });

const wavelengthOf = (variable, channel) => variable.wavelengths && `${number(variable.wavelengths[channel])} nm`;

function hit({ table, variable, name }, against, row, channel) {
  const level = grade(aggregateOf(table, variable), row, channel);
  const value = withUnits(at(variable, row, channel), variable) + (level >= SUSPECT ? ` (${GRADE_WORDS[level]})` : "");
  const place = [wavelengthOf(variable, channel), variable.per_row && placeOf(table, against, row)]
    .filter(Boolean)
    .join(", ");
  return { table, row, channel, text: [value, place, name].filter(Boolean).join("\n") };
}
