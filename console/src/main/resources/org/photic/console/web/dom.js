// Builds the page. Strings only ever become text nodes and attribute values, never markup.

/** An element, from a tag with classes such as "p.muted". Properties that start with "on" are handlers. */
export function h(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length > 0) element.className = classes.join(" ");
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("on")) element[name] = value;
    else if (name === "style") Object.assign(element.style, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...nodes(children));
  return element;
}

/** Replaces an element's children. */
export function fill(element, ...children) {
  element.replaceChildren(...nodes(children));
}

/** Like fill, but keeps the elements that are there, so that a refresh loses no click, focus or selection. */
export function patch(element, ...children) {
  const wanted = nodes(children);
  while (element.childNodes.length > wanted.length) element.lastChild.remove();
  wanted.forEach((next, i) => {
    const present = element.childNodes[i];
    if (!present) element.append(next);
    else if (present.nodeName !== next.nodeName) present.replaceWith(next);
    else if (next instanceof Element) imitate(present, next);
    else if (present.data !== next.data) present.data = next.data;
  });
}

export const button = (label, onclick, properties = {}) =>
  h("button", { type: "button", onclick, ...properties }, label);

export const field = (label, ...controls) => h("label.field", {}, h("span", {}, label), controls);

/** A drop-down of [value, label] pairs. */
export function select(options, chosen, onchoose) {
  const items = options.map(([value, label]) => h("option", { value, selected: value === chosen }, label));
  return h("select", { onchange: (event) => onchoose(event.target.value) }, items);
}

export function checkbox(label, checked, ontoggle) {
  const box = h("input", { type: "checkbox", checked, onchange: () => ontoggle(box.checked) });
  return h("label.check", {}, box, label);
}

export const card = (title, ...children) => h("section.card", {}, h("h2", {}, title), children);

export const empty = (title, text) => h("div.empty", {}, h("strong", {}, title), h("p", {}, text));

/** A list of [name, value] pairs. */
export const facts = (pairs) =>
  h(
    "dl.facts",
    {},
    pairs.map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]),
  );

/** A state, told by its shape and its words as well as its colour. The tone is critical, warning, ok or idle. */
export const badge = (tone, text) => h(`span.badge.${tone}`, {}, text);

function nodes(children) {
  return children
    .flat(Infinity)
    .filter((child) => child != null && child !== false && child !== "")
    .map((child) => (child instanceof Node ? child : document.createTextNode(child)));
}

function imitate(present, next) {
  for (const name of present.getAttributeNames()) {
    if (!next.hasAttribute(name)) present.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    if (present.getAttribute(name) === value) continue;
    // The content security policy allows styles only through the object model.
    if (name === "style") present.style.cssText = value;
    else present.setAttribute(name, value);
  }
  present.onclick = next.onclick;
  patch(present, [...next.childNodes]);
}
