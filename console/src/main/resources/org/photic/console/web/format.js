// Numbers, units and times in words. Nothing here depends on the browser's locale or time zone.

const SUPERSCRIPTS = { "-": "⁻", 1: "¹", 2: "²", 3: "³", 4: "⁴" };
const SPANS = [
  [31_557_600, "y"],
  [86_400, "d"],
  [3600, "h"],
  [60, "min"],
  [1, "s"],
];

const SIZES = [
  [1e9, "GB"],
  [1e6, "MB"],
  [1e3, "kB"],
];

export function number(value, digits = 4) {
  if (value == null) return "missing";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

export function percent(share) {
  return share > 0 && share < 0.001 ? "<0.1 %" : `${Number((100 * share).toFixed(1))} %`;
}

/** UDUNITS spelling as it is printed: "uW cm-2" is "µW cm⁻²". */
export function units(spelling = "") {
  if (spelling === "1") return "";
  return spelling
    .replace("degree_Celsius", "°C")
    .replace(/\bdegrees?\b/, "°")
    .replace("percent", "%")
    .replace(/\bu(?=W|g|mol|m\b|S)/g, "µ")
    .replace(/(?<=[a-zA-Z])-?\d\b/g, (power) => [...power].map((c) => SUPERSCRIPTS[c] ?? c).join(""));
}

export const iso = (time) => new Date(time).toISOString();

export const dateTime = (time) => `${iso(time).slice(0, 19).replace("T", " ")} UTC`;

export const clock = (time) => iso(time).slice(11, 19);

export function duration(millis) {
  const seconds = Math.max(0, millis / 1000);
  const [length, unit] = SPANS.find(([length]) => seconds >= 2 * length) ?? SPANS.at(-1);
  return `${Math.floor(seconds / length)} ${unit}`;
}

export function ago(time, now) {
  if (time == null) return "never";
  return time - now > 60_000 ? `${duration(time - now)} ahead` : `${duration(now - time)} ago`;
}

export function bytes(size) {
  const [length, unit] = SIZES.find(([length]) => size >= length) ?? SIZES.at(-1);
  return `${number(size / length, 3)} ${unit}`;
}

export const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

export const words = (name) => name.replaceAll("_", " ");

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
