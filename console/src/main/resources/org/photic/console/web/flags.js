// Which tests a variable has, and what their flags say. They are found by name: X_qc, X_qc_test and qc_test.

import { badge, h } from "./dom.js";
import { capital, number, words } from "./format.js";
import { at, variableOf, withUnits } from "./table.js";

/** "Bad" is the word of tests that stand beside the aggregate flag and do not enter it. */
export const [UNKNOWN, PASS, BAD, SUSPECT, FAIL] = [0, 1, 2, 3, 4];
export const GRADE_WORDS = ["not evaluated", "pass", "bad", "suspect", "fail"];

const GRADES = { pass: PASS, good: PASS, suspect: SUSPECT, fail: FAIL, bad: BAD };
const TONES = { [BAD]: "idle", [SUSPECT]: "warning", [FAIL]: "critical" };
const RANGES_LISTED = 3;

export const aggregateOf = (table, variable) => variableOf(table, `${variable.name}_qc`);

export const testsOf = (table, variable) =>
  table.variables.filter(({ name }) =>
    [`${variable.name}_qc_`, "qc_", "time_qc_"].some((start) => name.startsWith(start)),
  );

export const testName = ({ name }) => words(name.slice(name.indexOf("qc_") + 3));

export const grade = (flags, row, channel) => (flags && GRADES[flags.meanings[at(flags, row, channel)]]) ?? UNKNOWN;

/** The worst grade of a row's channels. */
export function worst(flags, row) {
  const codes = flags.values[flags.per_row ? row : 0] ?? [];
  return codes.reduce((most, code) => Math.max(most, GRADES[flags.meanings[code]] ?? UNKNOWN), UNKNOWN);
}

/** The variable that fails in the most rows, if any does. */
export function mostFailed(table) {
  const failures = (flags) => table.times.filter((_, row) => flags && worst(flags, row) === FAIL).length;
  const counts = table.variables.map((variable) => failures(aggregateOf(table, variable)));
  const most = Math.max(...counts);
  return most > 0 ? table.variables[counts.indexOf(most)] : undefined;
}

/** The last row before this one at which some test of the variable begins to fail or to be suspect; or -1. */
export function previousOnset(table, variable, before) {
  const tests = testsOf(table, variable);
  const begins = (test, row) => worst(test, row) > Math.max(BAD, worst(test, row - 1));
  return table.times.findLastIndex((_, row) => row < before && tests.some((test) => begins(test, row)));
}

/** Why a row is flagged: each test, the value that it saw, and its limits. A channel, if given, is preferred. */
export function explanation(table, variable, row, channel) {
  const tests = testsOf(table, variable);
  const raised = tests.filter((test) => worst(test, row) > PASS).sort((a, b) => worst(b, row) - worst(a, row));
  if (raised.length === 0) {
    return h("p.muted", {}, tests.length > 0 ? "No test flags this sample." : "This variable has no quality tests.");
  }
  return h(
    "ul.reasons",
    {},
    raised.map((test) => reason(table, variable, test, row, channel)),
  );
}

function reason(table, variable, test, row, preferred) {
  const level = worst(test, row);
  const channels = (test.wavelengths ?? []).map((_, i) => i).filter((i) => grade(test, row, i) === level);
  const channel = channels.includes(preferred) ? preferred : channels[0];

  return h(
    "li",
    {},
    badge(TONES[level], capital(GRADE_WORDS[level])),
    h(
      "div",
      {},
      h(
        "p.headline",
        {},
        h("strong", {}, test.attributes.long_name ?? test.name),
        h("span.muted", {}, where(test, channels)),
      ),
      valueSeen(table, variable, test, row, channel),
      h("p.muted", {}, limitsOf(table, test), level === BAD && " It does not enter the aggregate flag."),
    ),
  );
}

function valueSeen(table, variable, test, row, channel) {
  const tested =
    variableOf(table, test.attributes.tested_variable) ??
    variableOf(table, test.name.replace("qc_", "")) ??
    (test.wavelengths && variable);
  if (!tested?.values || (tested.wavelengths && channel === undefined)) return null;
  const place = tested.wavelengths ? ` at ${number(tested.wavelengths[channel])} nm` : "";
  const beside = [
    ["before", row - 1],
    ["after", row + 1],
  ]
    .filter(([, other]) => tested.per_row && !table.thinned && at(tested, other, channel) !== undefined)
    .map(([side, other]) => `${number(at(tested, other, channel))} ${side}`);
  const value = h("strong", {}, withUnits(at(tested, row, channel), tested));
  return h("p", {}, `${words(tested.name)}${place}: `, value, beside.length > 0 && ` (${beside.join(", ")})`);
}

/** A test's limits may name settings, whose values are then put in. */
function limitsOf({ attributes }, test) {
  const valued = (word) => (attributes[`setting_${word}`] ? `${word} (${attributes[`setting_${word}`]})` : word);
  return test.attributes.limits?.replace(/\b[a-z]+(_[a-z]+)+\b|\bz(min|max)\b/g, valued);
}

function where({ wavelengths }, channels) {
  if (channels.length === 0) return "";
  const runs = [];
  for (const channel of channels) {
    if (runs.at(-1)?.[1] === channel - 1) runs.at(-1)[1] = channel;
    else runs.push([channel, channel]);
  }
  if (runs.length > RANGES_LISTED) return `${channels.length} of ${wavelengths.length} channels`;
  return `${runs.map((run) => [...new Set(run)].map((i) => number(wavelengths[i])).join("–")).join(", ")} nm`;
}
