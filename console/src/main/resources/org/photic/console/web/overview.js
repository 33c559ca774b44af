// Every platform and instrument, worst first.

import { alarmList } from "./alarms.js";
import { badge, button, empty, h, patch } from "./dom.js";
import { ago, capital, count, words } from "./format.js";
import { concerns, HEALTH, healthBadge, isLinkWell, linkBadge, pageOf, rate, sharesBar } from "./status.js";

const ALARMS_SHOWN = 3;

export function overviewPage() {
  const [summary, platforms, rows] = [h("div.stack"), h("div.platforms"), h("div.scroll")];
  const search = h("input", {
    type: "search",
    placeholder: "Filter",
    "aria-label": "Filter instruments",
    oninput: draw,
  });
  const list = h(
    "section.card",
    { hidden: true },
    h("header", {}, h("h2", {}, "Instruments"), search),
    platforms,
    rows,
  );
  let overview;
  let onlyPlatform = null;

  function choosePlatform(name) {
    onlyPlatform = name === onlyPlatform ? null : name;
    draw();
  }

  function draw() {
    const wanted = search.value.toLowerCase().split(/\s+/);
    const shown = overview.instruments.filter(({ platform, instrument, type, health }) => {
      const text = `${platform}/${instrument} ${type} ${HEALTH[health]}`.toLowerCase();
      return (onlyPlatform ?? platform) === platform && wanted.every((word) => text.includes(word));
    });
    list.hidden = overview.instruments.length === 0;
    patch(summary, verdict(overview), waitingAlarms(overview));
    patch(platforms, platformChips(overview.instruments, onlyPlatform, choosePlatform));
    patch(rows, shown.length > 0 ? table(shown, overview) : empty("No instrument matches", "Change the filter."));
  }

  patch(summary, empty("Connecting", "Waiting for the first report."));
  return {
    element: h("div.stack", {}, summary, list),
    update(latest) {
      overview = latest;
      draw();
    },
  };
}

function verdict(overview) {
  const { instruments } = overview;
  const [tone, headline, detail] = judge(overview);
  const platforms = new Set(instruments.map(({ platform }) => platform)).size;
  const tiles = Object.entries(HEALTH).map(([health, word]) => {
    const n = instruments.filter((instrument) => instrument.health === health).length;
    return h(n > 0 ? "div.tile" : "div.tile.none", {}, h("strong", {}, n), badge(health, word));
  });
  const line = detail ?? `${count(instruments.length, "instrument")} on ${count(platforms, "platform")}`;
  return h(
    `section.card.verdict.${tone}`,
    {},
    h(
      "div",
      {},
      h("h1", {}, headline),
      h("p.muted", {}, line),
      overview.webhook && h("p.problem", {}, overview.webhook),
    ),
    instruments.length > 0 && h("div.tiles", {}, tiles),
  );
}

function judge({ instruments, alarms, feed }) {
  const ailing = instruments.filter(({ health }) => health === "critical" || health === "warning");
  if (feed !== "current") return ["idle", feed === "loading" ? "Reading history" : "State unknown"];
  if (ailing.length > 0) {
    return [
      ailing[0].health,
      `${count(ailing.length, "instrument")} ${ailing.length === 1 ? "needs" : "need"} attention`,
    ];
  }
  if (alarms.length > 0) return [alarms[0].severity, count(alarms.length, "open alarm")];
  if (instruments.length === 0) {
    return [
      "idle",
      "No instruments yet",
      "One appears here when its agent first reports, or its first frame is processed.",
    ];
  }
  return instruments[0].health === "ok"
    ? ["ok", "All live instruments are healthy"]
    : ["idle", "No instrument is live"];
}

function waitingAlarms({ alarms, time }) {
  const waiting = alarms.filter((alarm) => !alarm.acknowledgement);
  if (waiting.length === 0) return null;
  const all = h("a", { href: "#/alarms" }, waiting.length > ALARMS_SHOWN ? `All ${waiting.length}` : "History");
  const header = h("header", {}, h("h2", {}, "Alarms to acknowledge"), all);
  return h("section.card", {}, header, alarmList(waiting.slice(0, ALARMS_SHOWN), time));
}

/** The instruments come worst first, and so do their platforms. */
function platformChips(instruments, chosen, choose) {
  const platforms = new Map();
  for (const { platform, health } of instruments) platforms.set(platform, [...(platforms.get(platform) ?? []), health]);
  return [...platforms].map(([name, healths]) =>
    button(
      [
        name,
        h(
          "span.marks",
          {},
          healths.map((health) => badge(health)),
        ),
      ],
      () => choose(name),
      {
        "aria-pressed": String(name === chosen),
        title: `Show only ${name}`,
      },
    ),
  );
}

function table(instruments, overview) {
  const shares = h(
    "span.shares",
    {},
    h("span.bar.blank", {}, "Values"),
    ["Pass", "Suspect", "Fail"].map((word) => h("span.share", {}, word)),
  );
  const titles = ["State", "Instrument", "Link", "Last frame", "Rate", shares, "Open alarms"];
  return h(
    "table.instruments",
    {},
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        titles.map((title) => h("th", {}, title)),
      ),
    ),
    h(
      "tbody",
      {},
      instruments.map((instrument) => row(instrument, overview)),
    ),
  );
}

function row(instrument, { alarms, time }) {
  const name = [h("span.muted", {}, `${instrument.platform} / `), h("strong", {}, instrument.instrument)];
  const kinds = alarms.filter((alarm) => concerns(alarm, instrument)).map(({ kind }) => words(kind));
  const troubles = instrument.stalled ? [...kinds, "not processed"] : kinds;
  const acknowledged = kinds.length > 0 && instrument.unacknowledged === 0;
  return h(
    "tr",
    {},
    h("td", {}, healthBadge(instrument)),
    h("td", {}, h("a", { href: pageOf(instrument) }, name), h("span.tag", {}, instrument.type)),
    h("td", { title: !isLinkWell(instrument) && instrument.link.text }, linkBadge(instrument)),
    h("td", {}, ago(instrument.last_frame, time)),
    h("td", {}, rate(instrument)),
    h("td", {}, sharesBar(instrument)),
    h("td", {}, capital(troubles.join(", ")), acknowledged && h("span.muted", {}, " (acknowledged)")),
  );
}
