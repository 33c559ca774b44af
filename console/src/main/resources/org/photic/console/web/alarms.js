// Alarms: the open ones, their history, and acknowledging them.

import { get, post } from "./api.js";
import { badge, button, card, empty, field, fill, h, patch } from "./dom.js";
import { ago, capital, dateTime, duration, words } from "./format.js";
import { pageOf } from "./status.js";

const HISTORY_INTERVAL = 5000;

let operator = "";

export function alarmsPage() {
  const [open, history] = [h("div"), h("div")];
  let asked = -Infinity;

  function showHistory(cleared, now) {
    patch(history, cleared.length > 0 ? alarmList(cleared, now) : empty("No history", "No alarm has cleared yet."));
  }

  return {
    element: h("div.stack", {}, card("Open alarms", open), card("History", history)),
    update({ alarms, time, feed }) {
      const none =
        feed === "current"
          ? ["No open alarms", "Nothing needs an operator."]
          : ["Not known", "The console is not up to date."];
      patch(open, alarms.length > 0 ? alarmList(alarms, time) : empty(...none));
      if (time - asked >= HISTORY_INTERVAL) {
        asked = time;
        get("alarms").then(
          ({ cleared }) => showHistory(cleared, time),
          (error) => patch(history, empty("The history cannot be read", error.message)),
        );
      }
    },
  };
}

export const alarmList = (alarms, now) =>
  h(
    "ul.alarms",
    {},
    alarms.map((alarm) => item(alarm, now)),
  );

const source = ({ platform, instrument }) => (instrument ? `${platform} / ${instrument}` : platform);

function item(alarm, now) {
  const seen = alarm.acknowledgement;
  const when = alarm.cleared
    ? `${dateTime(alarm.raised)}, for ${duration(alarm.cleared - alarm.raised)}`
    : ago(alarm.raised, now);
  return h(
    "li",
    {},
    badge(alarm.severity, capital(alarm.severity)),
    h(
      "div",
      {},
      h(
        "p.headline",
        {},
        h("strong", {}, capital(words(alarm.kind))),
        alarm.instrument ? h("a", { href: pageOf(alarm) }, source(alarm)) : h("span", {}, source(alarm)),
        h("span.muted", { title: dateTime(alarm.raised) }, when),
      ),
      h("p", {}, alarm.text),
      seen &&
        h(
          "p.seen",
          {},
          h("span.muted", {}, `Acknowledged${seen.by && ` by ${seen.by}`}, ${dateTime(seen.time)}`),
          seen.comment && h("span.muted", {}, ": "),
          seen.comment,
        ),
    ),
    !seen && !alarm.cleared && button("Acknowledge", () => acknowledge(alarm)),
  );
}

function acknowledge(alarm) {
  const comment = h("textarea", { rows: 3, maxlength: 1000, autofocus: true });
  const name = h("input", { maxlength: 100, value: operator });
  const problem = h("p.problem", { role: "alert" });
  const confirm = h("button.primary", {}, "Acknowledge");

  async function onsubmit(event) {
    event.preventDefault();
    operator = name.value.trim();
    confirm.disabled = true;
    try {
      const { platform, instrument, id } = alarm;
      await post("acknowledgements", { platform, instrument, alarm: id, by: operator, comment: comment.value.trim() });
      dialog.close();
    } catch (error) {
      fill(problem, error.message);
      confirm.disabled = false;
    }
  }

  const form = h(
    "form.stack",
    { onsubmit },
    h("h2", {}, `${capital(words(alarm.kind))}: ${source(alarm)}`),
    h("p.muted", {}, alarm.text),
    field("Comment", comment),
    field("Your name", name),
    problem,
    h(
      "footer",
      {},
      button("Cancel", () => dialog.close()),
      confirm,
    ),
  );
  const dialog = h("dialog.card", { onclose: () => dialog.remove() }, form);
  document.body.append(dialog);
  dialog.showModal();
}
