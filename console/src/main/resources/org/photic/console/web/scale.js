// Ranges and ticks. A scale is {min, max, log}.

import { clock, iso, number } from "./format.js";

const DAY = 86_400_000;

export const fits = (value, log) => Number.isFinite(value) && (!log || value > 0);

/** Where a value lies on a scale, from 0 to 1. */
export const shareOf = (value, { min, max, log }) =>
  log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);

export const valueAt = (share, { min, max, log }) => (log ? min * (max / min) ** share : min + share * (max - min));

/** The scale that holds the values, with a margin, but for the ends that the user has chosen. */
export function scaleFor(values, chosen, margin = 0) {
  const log = Boolean(chosen.log);
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (fits(value, log)) [min, max] = [Math.min(min, value), Math.max(max, value)];
  }
  const natural = widened(min > max ? { min: 1, max: 1, log } : { min, max, log });
  min = fits(chosen.min, log) ? chosen.min : valueAt(-margin, natural);
  max = fits(chosen.max, log) ? chosen.max : valueAt(1 + margin, natural);
  return widened({ min: Math.min(min, max), max: Math.max(min, max), log });
}

/** The middle 98 % of some values, so that a few spikes do not take all the colours. */
export function bulk(values, log) {
  const stride = Math.ceil(values.length / 50_000);
  const sorted = Float64Array.from(values.filter((value, i) => i % stride === 0 && fits(value, log))).sort();
  const cut = Math.floor(sorted.length / 100);
  return [sorted[cut], sorted.at(-1 - cut)];
}

/** About so many round values within a scale. */
export function ticks({ min, max, log }, count) {
  if (log && max / min > 8) {
    const decades = Math.log10(max / min);
    const stride = Math.ceil(decades / count);
    const found = [];
    for (let power = Math.floor(Math.log10(min) / stride) * stride; 10 ** power <= max; power += stride) {
      found.push(...(3 * decades <= count + 2 ? [1, 2, 5] : [1]).map((factor) => factor * 10 ** power));
    }
    return found.filter((tick) => tick >= min && tick <= max);
  }
  const rough = (max - min) / count;
  const step = [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(rough))).find((s) => s >= rough);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => (first + i) * step);
}

export function tickText(value, { min, max }, time) {
  if (!time) return number(value, 9);
  if (max - min > 5 * DAY) return iso(value).slice(0, 10);
  if (max - min < 10_000) return iso(value).slice(14, 22);
  return max - min > 600_000 ? clock(value).slice(0, 5) : clock(value);
}

export const axisLabel = (axis, scale) => (axis.time ? `Time (UTC) from ${iso(scale.min).slice(0, 10)}` : axis.label);

/** How far apart neighbours may be before there is a gap between them. The values are in order. */
export function gapLimit(values) {
  const steps = Float64Array.from(values.slice(1), (value, i) => Math.abs(value - values[i])).filter(
    (step) => step > 0,
  );
  return steps.length > 0 ? 8 * steps.sort()[steps.length >> 1] : Infinity;
}

/** A scale of no length gets some. One of times gets a minute at most. */
function widened({ min, max, log }) {
  if (max - min > 1e-13 * Math.abs(max)) return { min, max, log };
  const half = Math.min(Math.abs(min) / 20 || 1, 30_000);
  return { min: min - half, max: max + half, log };
}
