// How an instrument's state is put into words and shapes.

import { badge, h } from "./dom.js";
import { number, percent } from "./format.js";

export const HEALTH = { critical: "Critical", warning: "Warning", ok: "Healthy", idle: "Not live" };

const LINKS = {
  up: ["ok", "Up"],
  connecting: ["warning", "Connecting"],
  stopped: ["warning", "Stopped"],
  silent: ["critical", "Silent"],
  down: ["critical", "Down"],
  overdue: ["critical", "No agent"],
  files: ["idle", "Files"],
};

export const pageOf = ({ platform, instrument }) =>
  `#/instruments/${encodeURIComponent(platform)}/${encodeURIComponent(instrument)}`;

export const concerns = (alarm, { platform, instrument }) =>
  alarm.platform === platform && [instrument, ""].includes(alarm.instrument);

export const healthBadge = ({ health }) => badge(health, HEALTH[health]);

export const linkBadge = ({ link }) => badge(...(LINKS[link?.state] ?? ["idle", "No link"]));

export const isLinkWell = ({ link }) => !link || ["up", "files"].includes(link.state);

export const rate = (instrument) => (instrument.health === "idle" ? "–" : `${number(instrument.rate, 2)} Hz`);

/** The shares of pass, suspect and fail, as a bar and in figures. */
export function sharesBar({ shares }) {
  if (!shares) return h("span.muted", {}, "No flags yet");
  const parts = Object.entries(shares);
  return h(
    "span.shares",
    { title: parts.map(([flag, share]) => `${percent(share)} ${flag}`).join(", ") },
    h(
      "span.bar",
      {},
      parts.map(([flag, share]) => share > 0 && h(`i.${flag}`, { style: { width: `${100 * share}%` } })),
    ),
    parts.map(([flag, share]) =>
      h(share > 0 ? "span.share" : "span.share.muted", { "data-flag": flag }, percent(share)),
    ),
  );
}
