// Colours for the canvas. Those of the theme are the style sheet's.

/** From dark blue to yellow, with steadily rising lightness, so that it reads without colour vision. */
const RAMP = [
  [24, 26, 82],
  [38, 78, 140],
  [32, 128, 150],
  [66, 174, 138],
  [160, 210, 100],
  [250, 236, 110],
];
const LINE_COLOURS = 6;
const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3]];

export const FONT_FAMILY = 'Inter, system-ui, "Segoe UI", sans-serif';

export const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/** The name of a line's colour. */
export const lineColour = (index) => `line-${index % LINE_COLOURS}`;

export const lineDash = (index) => DASHES[index % DASHES.length];

/** [red, green, blue] for a share from 0 to 1. */
export function ramp(share) {
  const place = Math.min(1, Math.max(0, share)) * (RAMP.length - 1);
  const below = Math.min(Math.floor(place), RAMP.length - 2);
  return RAMP[below].map((from, i) => Math.round(from + (place - below) * (RAMP[below + 1][i] - from)));
}

export const rampColour = (share) => `rgb(${ramp(share).join(" ")})`;
