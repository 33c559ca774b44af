// Reading the API's tables: rows of a product, from a file or a topic.

import { capital, number, units, words } from "./format.js";

/** Stands for the time where a variable's name is expected. */
export const TIME = "time";
/** Stands for the number of the row, which sets bursts side by side. */
export const ROW = "row";

const FAVOURITE_WAVELENGTHS = [440, 555, 676];

export const variableOf = (table, name) => table.variables.find((variable) => variable.name === name);

export const measurements = (table) => table.variables.filter(({ meanings }) => Object.keys(meanings).length === 0);

/** What to show first: a spectrum if there is one, and anything before the depth. */
export function mainVariable(table) {
  const all = measurements(table);
  return all.find((v) => v.wavelengths && v.per_row) ?? all.find(({ name }) => name !== "depth") ?? all[0];
}

/** A value, or undefined. A row of one holds for every channel. */
export function at(variable, row, channel = 0) {
  const values = variable.values[variable.per_row ? row : 0];
  return values?.[values.length === 1 ? 0 : channel] ?? undefined;
}

export function coordinate(table, name) {
  if (name === TIME) return table.times;
  const variable = variableOf(table, name);
  return table.times.map((_, row) => (name === ROW ? row : at(variable, row)));
}

export const unitsOf = (variable) => units(variable.attributes.units);

export const withUnits = (value, variable) =>
  value == null ? "missing" : `${number(value)} ${unitsOf(variable)}`.trim();

/** The label of an axis for variables that have the same units. */
export function label(...variables) {
  const names = [...new Set(variables.map(({ name }) => words(name)))].join(", ");
  return `${/^[a-z]{4}/.test(names) ? capital(names) : names} (${unitsOf(variables[0]) || "dimensionless"})`;
}

/** The index of the value that is nearest. */
export function nearest(values, wanted) {
  let best = 0;
  values.forEach((value, i) => {
    if (value != null && !(Math.abs(values[best] - wanted) <= Math.abs(value - wanted))) best = i;
  });
  return best;
}

/** The channels nearest to the wavelengths in a text, or to some usual ones if it has none. */
export function channelsFor(variable, text) {
  if (!variable.wavelengths) return [0];
  const wanted = text.match(/\d+(\.\d+)?/g)?.map(Number) ?? FAVOURITE_WAVELENGTHS;
  return [...new Set(wanted.map((wavelength) => nearest(variable.wavelengths, wavelength)))];
}

export const WAVELENGTHS_HINT = FAVOURITE_WAVELENGTHS.join(", ");

/** A table with the rows of a later page added, and only so many kept. */
export function appended(table, later, held) {
  const join = (old, added) => (held === 0 ? [] : [...old, ...added].slice(-held));
  const variables = later.variables.map((variable, i) =>
    variable.per_row ? { ...variable, values: join(table.variables[i].values, variable.values) } : variable,
  );
  return { ...later, times: join(table.times, later.times), variables };
}
