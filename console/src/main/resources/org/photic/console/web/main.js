// The console's frame: signing in, the tabs, the state of the connection, and which page is shown.

import { alarmsPage } from "./alarms.js";
import { address, get, post } from "./api.js";
import { badge, empty, field, fill, h, patch } from "./dom.js";
import { follow } from "./feed.js";
import { dateTime } from "./format.js";
import { instrumentPage } from "./instrument.js";
import { overviewPage } from "./overview.js";
import { viewerPage } from "./viewer.js";

const CONNECTION = {
  connecting: ["idle", "Connecting"],
  current: ["ok", "Live"],
  loading: ["idle", "Reading history", "The console is still reading the topics, so this is not yet the present."],
  disconnected: ["critical", "No Kafka", "The console cannot reach Kafka. What is shown is out of date."],
  lost: ["critical", "Disconnected", "Photic does not answer. The page keeps trying."],
};

const FOLDER = {
  list: (filter) => get("files", { filter }),
  table: (path, part, variables) =>
    get("files/table", { path, part, variables }).then(({ table, parts }) => ({ ...table, parts })),
  download: (path) => address("files/download", { path }),
};

function signIn() {
  const token = h("input", { type: "password", required: true, autofocus: true, autocomplete: "current-password" });
  const problem = h("p.problem", { role: "alert" });
  const onsubmit = (event) => {
    event.preventDefault();
    post("session", { token: token.value.trim() }).then(start, (error) => fill(problem, error.message));
  };
  const form = h("form.card.sign-in", { onsubmit }, h("h1", {}, "Photic"), field("This console's token", token));
  form.append(problem, h("button.primary", {}, "Sign in"));
  fill(document.body, form);
}

function pageAt(about, [section, platform, instrument]) {
  if (!about.live || (about.files && section === "files")) return ["files", viewerPage(FOLDER)];
  if (section === "alarms") return ["alarms", alarmsPage()];
  return ["", section === "instruments" && instrument ? instrumentPage(platform, instrument) : overviewPage()];
}

function show(about) {
  const [tabs, light, notice, main] = [h("nav"), h("span.connection"), h("div.notice", { role: "status" }), h("main")];
  const brand = h(
    "a.brand",
    { href: "#/", title: about.software },
    h("img", { src: "assets/icon.svg", alt: "" }),
    "Photic",
  );
  fill(document.body, h("header.top", {}, brand, tabs, light), notice, main);
  let section, page, overview;
  let state = "connecting";

  function refresh() {
    const waiting = overview?.alarms.filter((alarm) => !alarm.acknowledgement).length ?? 0;
    const tab = (name, ...label) => h("a", { href: `#/${name}`, "aria-current": name === section && "page" }, label);
    patch(
      tabs,
      about.live && [tab("", "Overview"), tab("alarms", "Alarms", waiting > 0 && h("span.count", {}, waiting))],
      about.files && tab("files", "Files"),
    );
    document.title = waiting > 0 ? `(${waiting}) Photic` : "Photic";
    if (!about.live) return;
    const [tone, word, explanation] = CONNECTION[state];
    patch(light, badge(tone, word));
    patch(notice, explanation, state === "lost" && overview && ` What is shown is from ${dateTime(overview.time)}.`);
    main.classList.toggle("stale", tone === "critical" && section !== "files");
    if (overview) page.update?.({ ...overview, feed: state });
  }

  function navigate() {
    [section, page] = pageAt(about, location.hash.split("?")[0].split("/").slice(1));
    fill(main, page.element);
    scrollTo(0, 0);
    refresh();
  }

  window.onhashchange = navigate;
  navigate();
  if (about.live) {
    follow((latest) => {
      overview = latest ?? overview;
      state = latest?.feed ?? "lost";
      refresh();
    });
  }
}

function start() {
  get("about").then(show, (error) =>
    error.status === 401 ? signIn() : fill(document.body, empty("The console cannot start", error.message)),
  );
}

start();
