// What a product was made with, and what its variables are.

import { facts, h } from "./dom.js";
import { at, unitsOf, withUnits } from "./table.js";

const SETTING = "setting_";

export function calibration({ attributes }) {
  const names = attributes.calibration_files?.split("\n").filter(Boolean) ?? [];
  const hashes = attributes.calibration_sha256?.split("\n") ?? [];
  if (names.length === 0) return h("p.muted", {}, "This product is made with no calibration file.");
  return h(
    "ul.entries",
    {},
    names.map((name, i) => h("li", {}, h("strong", {}, name), h("code.muted", {}, `SHA-256 ${hashes[i]}`))),
  );
}

export function settings({ attributes }) {
  const all = Object.entries(attributes).filter(([name]) => name.startsWith(SETTING));
  return facts(all.map(([name, value]) => [name.slice(SETTING.length), value]));
}

export function otherAttributes({ attributes }) {
  return facts(Object.entries(attributes).filter(([name]) => !/^(setting_|calibration_(files|sha256)$)/.test(name)));
}

export const isLoneValue = ({ per_row, wavelengths, attributes }) => !per_row && !wavelengths && "units" in attributes;

export function variables(table) {
  return table.variables.map((variable) => {
    const size = isLoneValue(variable) ? withUnits(at(variable), variable) : unitsOf(variable);
    const summary = h(
      "summary",
      {},
      h("strong", {}, variable.name),
      size && h("span.tag", {}, size),
      " ",
      h("span.muted", {}, variable.attributes.long_name),
    );
    return h("details", {}, summary, facts(Object.entries(variable.attributes)));
  });
}
