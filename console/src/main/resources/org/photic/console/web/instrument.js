// One instrument: its state, its recent rows, and what they were made with.

import { alarmList } from "./alarms.js";
import { get } from "./api.js";
import { card, empty, facts, h, patch } from "./dom.js";
import { ago, bytes, count, dateTime, percent } from "./format.js";
import { calibration, settings } from "./provenance.js";
import { RecentRows } from "./recent.js";
import { concerns, healthBadge, isLinkWell, linkBadge, pageOf, rate, sharesBar } from "./status.js";

/** The platform and the instrument are as they stand in the page's address. */
export function instrumentPage(platform, instrument) {
  const path = `instruments/${platform}/${instrument}`;
  const [head, foot] = [h("div.stack"), h("div.columns")];
  const [files, inForce, rejected, notices] = [h("div"), h("div"), h("div"), h("div")];
  const recent = new RecentRows(path);
  const madeWith = card("Calibration in force", files, h("details", {}, h("summary", {}, "Settings"), inForce));
  foot.append(h("div.stack", {}, madeWith, card("Notices", notices)), card("Latest rejected bytes", rejected));
  let busy = false;

  // One request at a time, so that a slow connection gets fewer refreshes and no backlog.
  async function refresh() {
    busy = true;
    try {
      const details = await get(path);
      patch(rejected, rejections(details.rejected));
      patch(notices, noticeList(details.notices));
      const table = await recent.refresh(details.products);
      patch(files, table ? calibration(table) : h("p.muted", {}, "Not known until a frame has been processed."));
      patch(inForce, table && settings(table));
    } catch (error) {
      // The frame of the page reports a lost connection, and the next overview tries again.
      if (error.status === undefined) throw error;
    } finally {
      busy = false;
    }
  }

  return {
    element: h("div.stack", {}, head, recent.element, foot),
    update(overview) {
      const found = overview.instruments.find((one) => pageOf(one).endsWith(path));
      recent.element.hidden = foot.hidden = !found;
      patch(head, found ? state(found, overview) : empty("No such instrument", "The console has heard nothing of it."));
      if (found && !busy && overview.feed !== "lost") refresh();
    },
  };
}

function state(instrument, { alarms, time }) {
  const { link } = instrument;
  const open = alarms.filter((alarm) => concerns(alarm, instrument));
  const stat = (name, ...value) => h("div.stat", {}, h("span.muted", {}, name), h("div", {}, value));
  const title = h("h1", {}, h("span.muted", {}, `${instrument.platform} / `), instrument.instrument);
  return h(
    `section.card.state.${instrument.health}`,
    {},
    h("header", {}, title, h("span.tag", {}, instrument.type), healthBadge(instrument)),
    h(
      "div.stats",
      {},
      stat("Link", linkBadge(instrument), link && link.state !== "files" && h("span.muted", {}, ` ${link.address}`)),
      stat("Last frame", ago(instrument.last_frame, time)),
      stat("Rate", rate(instrument)),
      link?.spool_limit > 0 &&
        stat("Spool", `${percent(link.spool_bytes / link.spool_limit)} of ${bytes(link.spool_limit)}`),
      stat("Pass, suspect, fail", sharesBar(instrument)),
    ),
    !isLinkWell(instrument) && h("p.problem", {}, link.text),
    instrument.stalled && h("p.problem", {}, "Its frames arrive, but no products do. Are the processors running?"),
    open.length > 0 && alarmList(open, time),
  );
}

function rejections(all) {
  if (all.length === 0) return h("p.muted", {}, "No damaged bytes of late.");
  const items = all.map(({ time, source, offset, reason, length, hex }) => {
    const pairs = hex.match(/../g) ?? [];
    const text = pairs
      .map((pair) => String.fromCharCode(parseInt(pair, 16)))
      .join("")
      .replace(/[^ -~]/g, "·");
    return h(
      "li",
      {},
      h("strong", {}, reason),
      h("span.muted", {}, `${count(length, "byte")} at offset ${offset} of ${source}, ${dateTime(time)}`),
      h("code.dump", {}, pairs.join(" "), pairs.length < length && " …", h("span.muted", {}, text)),
    );
  });
  return h("ul.entries.bounded", {}, items);
}

const noticeList = (all) =>
  all.length > 0 ? facts(all.map(({ time, text }) => [dateTime(time), text])) : h("p.muted", {}, "None.");
