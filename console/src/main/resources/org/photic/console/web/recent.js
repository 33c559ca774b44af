// The plots of an instrument's recent rows. They follow the latest row until the operator picks another.

import { get } from "./api.js";
import { flagsChart, imageChart, placeOf, seriesChart, spectrumChart } from "./charts.js";
import { button, checkbox, empty, field, fill, h, patch, select } from "./dom.js";
import { explanation, mostFailed, previousOnset, testsOf } from "./flags.js";
import { words } from "./format.js";
import { Plot } from "./plot.js";
import { appended, coordinate, mainVariable, measurements, ROW, TIME, variableOf, WAVELENGTHS_HINT } from "./table.js";

export class RecentRows {
  plots = { spectrum: new Plot(), series: new Plot(), flags: new Plot(), image: new Plot() };
  controls = h("div.controls");
  reasons = h("section.card.why");
  nothing = h(
    "section.card",
    { hidden: true },
    empty("No recent rows", "Plots appear once a frame has been processed."),
  );
  grid = h(
    "div.columns",
    { hidden: true },
    Object.values(this.plots).map(({ element }) => element),
  );
  element = h("div.stack", {}, this.controls, this.nothing, this.grid);
  wavelengths = h("input", { placeholder: WAVELENGTHS_HINT, oninput: () => this.draw() });
  products = [];
  gapsClosed = false;
  /** The row that the operator has picked, and perhaps a channel. The plots stand still while there is one. */
  picked = null;

  constructor(path) {
    this.path = path;
    this.plots.flags.element.after(this.reasons);
  }

  /** Fetches the rows that are new, and gives the table. */
  async refresh(products) {
    this.products = products;
    if (!this.isChosen) this.product = this.firstChoice();
    const product = this.product;
    if (product && !this.picked) {
      const page = await get(`${this.path}/${encodeURIComponent(product)}`, { after: this.cursor ?? "" });
      if (product === this.product && !this.picked) this.take(page);
    }
    this.draw();
    return this.table;
  }

  /** L2 has the flags, so it is taken as soon as there is one. Of several parts, the one with the most rows is taken. */
  firstChoice() {
    const ranked = this.products.toSorted((a, b) => (b.level === "l2") - (a.level === "l2") || b.rows - a.rows);
    const present = ranked.find(({ name }) => name === this.product);
    return (present && present.level === ranked[0].level ? present : ranked[0])?.name;
  }

  take({ table, continues, held, cursor }) {
    this.table = continues ? appended(this.table, table, held) : table;
    this.cursor = cursor;
    // An operator who comes to see what is wrong should not have to search for it.
    this.variableName ??= (mostFailed(table) ?? mainVariable(table))?.name;
  }

  chooseProduct(name) {
    Object.assign(this, { product: name, isChosen: true, picked: null });
  }

  change(choices) {
    Object.assign(this, choices);
    this.draw();
  }

  draw() {
    const { table } = this;
    const variable = table && (variableOf(table, this.variableName) ?? mainVariable(table));
    this.grid.hidden = !variable || table.times.length === 0;
    this.nothing.hidden = !this.grid.hidden;
    if (variable) this.drawControls(variable);
    if (this.grid.hidden) return;

    const against = table.dimension !== TIME ? "depth" : this.gapsClosed ? ROW : TIME;
    const row = this.picked?.row ?? table.times.length - 1;
    const trace = { table, variable, row };
    const options = {
      against,
      wavelengths: this.wavelengths.value,
      picked: this.picked && coordinate(table, against)[row],
    };
    const specs = {
      spectrum: variable.wavelengths && {
        ...spectrumChart([trace], options),
        title: this.picked ? "Spectrum" : "Current spectrum",
      },
      series: seriesChart([trace], options),
      image: variable.wavelengths && variable.per_row && imageChart(trace, options),
      flags: testsOf(table, variable).length > 0 && flagsChart(trace, options),
    };
    for (const [name, plot] of Object.entries(this.plots)) {
      plot.element.hidden = !specs[name];
      if (specs[name]) plot.show({ ...specs[name], onpick: (hit) => this.change({ picked: hit }) });
    }
    this.drawReasons(trace, against);
  }

  drawReasons({ table, variable, row }, against) {
    const onset = previousOnset(table, variable, this.picked ? row : row + 1);
    patch(
      this.reasons,
      h(
        "header",
        {},
        h("h2", {}, `Flags at ${placeOf(table, against, row)}`),
        button("Previous flag", () => this.change({ picked: { row: onset } }), { disabled: onset < 0 }),
        this.picked && button("Paused: follow live", () => this.change({ picked: null }), { class: "primary" }),
      ),
      h("div.bounded", {}, explanation(table, variable, row, this.picked?.channel)),
    );
  }

  /** They are rebuilt only when the choices change, or an open drop-down would close each second. */
  drawControls(variable) {
    const products = this.products.map(({ name }) => [name, name.replace("-", " ")]);
    const variables = measurements(this.table).map(({ name }) => [name, words(name)]);
    const choices = JSON.stringify([products, variables, this.product, Boolean(variable.wavelengths)]);
    if (choices === this.choices) return;
    this.choices = choices;

    fill(
      this.controls,
      field(
        "Product",
        select(products, this.product, (name) => this.chooseProduct(name)),
      ),
      field(
        "Variable",
        select(variables, variable.name, (variableName) => this.change({ variableName })),
      ),
      variable.wavelengths && field("Wavelengths (nm)", this.wavelengths),
      checkbox("Close gaps", this.gapsClosed, (gapsClosed) => this.change({ gapsClosed })),
      h("p.hint", {}, "Click a point to see why it is flagged. Drag to zoom."),
    );
  }
}
