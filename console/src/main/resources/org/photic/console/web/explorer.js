// The open files: which variables are shown, against what, and in which view. Values are fetched as they are needed.

import { isEditable } from "./cast-edit.js";
import { button, checkbox, empty, field, fill, h, select } from "./dom.js";
import { count, dateTime, words } from "./format.js";
import { mainVariable, measurements, ROW, TIME, variableOf, WAVELENGTHS_HINT } from "./table.js";
import { VIEWS } from "./views.js";

export class Explorer {
  element = h("div.stack.explorer");
  head = h("section.card.opened");
  body = h("div.stack");
  /** What the user has chosen. It carries over to the next file where that has the same variables. */
  choice = { view: "Lines", names: [], against: null, wavelengths: "", hideFailed: false };
  files = [];
  turn = 0;

  /** nameOf(path, paths) names a file in legends. */
  constructor(source, nameOf) {
    Object.assign(this, { source, nameOf });
  }

  /** Of a file with several products, the part of that name is opened, or else its first. */
  open(paths, part = "") {
    if (paths.length === 0) {
      fill(
        this.element,
        h(
          "section.card",
          {},
          empty("No product files", "Photic's product files appear here once some have been written."),
        ),
      );
      return;
    }
    this.attempt(async () => {
      const tables = await Promise.all(paths.map((path) => this.source.table(path, part, [])));
      return () => {
        this.files = paths.map((path, i) => ({ path, table: tables[i], name: this.nameOf(path, paths) }));
        this.choose({});
      };
    });
  }

  choose(change) {
    Object.assign(this.choice, change);
    const shown = this.settle();
    this.attempt(async () => {
      await Promise.all(this.files.map((file) => this.fetch(file, shown.view.needs(file.table, shown))));
      return () => this.draw(shown);
    });
  }

  /** Runs a task that fetches, then the function that it gives, unless the user has moved on by then. */
  async attempt(task) {
    const turn = ++this.turn;
    this.element.ariaBusy = "true";
    const finish = await task().catch((error) => {
      if (error.status === undefined) throw error;
      return () => fill(this.element, h("section.card", {}, empty("This file cannot be shown", error.message)));
    });
    if (turn !== this.turn) return;
    this.element.ariaBusy = "false";
    finish();
  }

  async fetch({ path, table }, variables) {
    const missing = variables.filter((variable) => variable && !variable.values);
    if (missing.length === 0) return;
    const fetched = await this.source.table(
      path,
      table.attributes.part ?? "",
      missing.map(({ name }) => name),
    );
    missing.forEach((variable) => (variable.values = variableOf(fetched, variable.name)?.values ?? []));
  }

  /** The choice as far as the open files allow it. */
  settle() {
    const { files, choice } = this;
    const { table } = files[0];
    const available = [...new Set(files.flatMap((file) => measurements(file.table).map(({ name }) => name)))];
    const kept = choice.names.filter((name) => available.includes(name));
    const names = kept.length > 0 ? kept : [...new Set(files.map((file) => mainVariable(file.table)?.name))];
    const isCoordinate = (name) =>
      files.every((file) => variableOf(file.table, name)?.per_row && !variableOf(file.table, name).wavelengths);
    const coordinates = [TIME, ROW, ...available.filter(isCoordinate)];
    const isCast = table.dimension !== TIME || "cast_direction" in table.attributes || isEditable(table);
    const against = [choice.against, isCast && "depth", TIME].find((name) => coordinates.includes(name));
    const traces = files
      .flatMap((file) => names.map((name) => ({ ...file, variable: variableOf(file.table, name) })))
      .filter(({ variable }) => variable);
    const views = VIEWS.filter((view) => view.suits(traces, table));
    const view = views.find(({ name }) => name === choice.view) ?? views[0];
    return { ...choice, files, available, names, coordinates, against, traces, views, view };
  }

  draw(shown) {
    const tabs = shown.views.map(({ name }) =>
      button(name, () => this.choose({ view: name }), {
        role: "tab",
        "aria-selected": String(name === shown.view.name),
      }),
    );
    fill(this.head, this.heading(), h("div.tabs", { role: "tablist" }, tabs));
    fill(this.body, shown.view.draw(shown));
    fill(this.element, this.head, shown.view.plots && this.controls(shown), this.body);
  }

  heading() {
    const { path, table } = this.files[0];
    const { title, time_coverage_start: start } = table.attributes;
    const reopen = (part) =>
      this.open(
        this.files.map((file) => file.path),
        part,
      );
    const about = [
      path.split("/").at(-1),
      count(table.times.length, "row"),
      start && `from ${dateTime(Date.parse(start))}`,
      table.thinned && `thinned to one row in ${table.thinned}`,
    ];
    return h(
      "header",
      {},
      h("div", {}, h("h1", {}, title ?? path), h("p.muted", {}, about.filter(Boolean).join(" · "))),
      table.parts.length > 1 &&
        field(
          "Part",
          select(
            table.parts.map((part) => [part, part]),
            table.attributes.part,
            reopen,
          ),
        ),
      this.source.download && h("a.button", { href: this.source.download(path), download: true }, "Download"),
    );
  }

  controls({ available, names, coordinates, against, traces, view, wavelengths, hideFailed }) {
    const options = (all) => all.map((name) => [name, words(name)]);
    const [first, ...others] = names;
    const spare = available.filter((name) => !names.includes(name));
    const box = h("input", {
      value: wavelengths,
      placeholder: WAVELENGTHS_HINT,
      onchange: () => this.choose({ wavelengths: box.value }),
    });
    const drop = (name) => this.choose({ names: names.filter((other) => other !== name) });
    return h(
      "div.controls",
      {},
      field(
        "Variable",
        select(options(available), first, (name) => this.choose({ names: [...new Set([name, ...others])] })),
      ),
      view.overlays && [
        field(
          "Overlay",
          select([["", "Add a variable"], ...options(spare)], "", (name) => this.choose({ names: [...names, name] })),
        ),
        others.map((name) => button(`${words(name)} ✕`, () => drop(name), { title: `Take out ${name}` })),
      ],
      field(
        "Against",
        select(options(coordinates), against, (name) => this.choose({ against: name })),
      ),
      view.channels && traces.some(({ variable }) => variable.wavelengths) && field("Wavelengths (nm)", box),
      checkbox("Hide failed values", hideFailed, (on) => this.choose({ hideFailed: on })),
    );
  }
}
