// The quick-look of a run: its summary, and the viewer over the tables that are embedded in the page.

import { card, fill, h } from "./dom.js";
import { viewerPage } from "./viewer.js";

const run = JSON.parse(document.getElementById("data").textContent);

const source = {
  async list(filter) {
    const words = filter.toLowerCase().split(/\s+/);
    const files = run.files.filter(({ path }) => words.every((word) => path.toLowerCase().includes(word)));
    return { files, total: files.length };
  },
  async table(wanted, part) {
    const { tables, parts, stride } = run.files.find(({ path }) => path === wanted) ?? run.files[0];
    return { ...tables[Math.max(0, parts.indexOf(part))], parts, thinned: stride > 1 && stride };
  },
};

const icon = h("img", { src: document.querySelector("link[rel=icon]").href, alt: "" });
const partial =
  run.total_files > run.files.length &&
  `Of the run's ${run.total_files} files, the ${run.files.length} of the highest levels are shown.`;

fill(
  document.body,
  h("header.top", {}, h("span.brand", {}, icon, "Photic quick-look"), h("nav"), h("span.muted", {}, run.software)),
  h(
    "main.stack",
    {},
    card("The run", h("pre.summary", {}, run.summary.join("\n")), partial && h("p.hint", {}, partial)),
    viewerPage(source).element,
  ),
);
