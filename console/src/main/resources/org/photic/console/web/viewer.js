// The list of product files, and which of them are open.
// A source has list(filter), table(path, part, variables) and perhaps download(path).

import { button, empty, fill, h } from "./dom.js";
import { Explorer } from "./explorer.js";
import { bytes } from "./format.js";

const PRODUCT_NAME =
  /^(?:(.+)_)?(L\d\w?)_(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z(?:_(r\d+))?(?:\.nc|_(open)\.nc|\.(h5))$/;

export function viewerPage(source) {
  const explorer = new Explorer(source, nameOf);
  const list = h("div.files");
  const search = h("input", {
    type: "search",
    placeholder: "Filter files",
    "aria-label": "Filter files",
    oninput: load,
  });
  let paths = new URLSearchParams(location.hash.split("?")[1]).getAll("path");
  let listing;

  async function load() {
    const filter = search.value;
    try {
      const found = await source.list(filter);
      if (filter !== search.value) return;
      listing = found;
    } catch (error) {
      return fill(list, empty("The files cannot be listed", error.message));
    }
    const first = listing.files.find(({ path }) => path.includes("_L2_")) ?? listing.files[0];
    if (paths.length === 0) open(first ? [first.path] : []);
    else drawList();
  }

  /** The address is kept in step, so that a view can be reloaded or passed on. */
  function open(chosen) {
    paths = chosen;
    if (list.isConnected)
      history.replaceState(null, "", `#/files?${new URLSearchParams(paths.map((path) => ["path", path]))}`);
    drawList();
    explorer.open(paths);
  }

  function drawList() {
    const { files, total } = listing;
    const rows = files.map((file, i) => [
      folderOf(file.path) !== folderOf(files[i - 1]?.path ?? "") &&
        h("h3", {}, folderOf(file.path).replaceAll("/", " / ")),
      item(file),
    ]);
    fill(
      list,
      total > files.length &&
        h("p.hint", {}, `The newest ${files.length} of ${total} files. Filter to find the others.`),
      files.length > 0 ? rows : h("p.muted", {}, search.value ? "No file matches." : "No files."),
    );
  }

  function item({ path, bytes: size }) {
    const { level, part, start, revision, form } = describe(path);
    const overlaid = paths.indexOf(path) > 0;
    const label = [
      level && h("span.tag", {}, level),
      h("span", {}, [part, revision, form].filter(Boolean).join(" ")),
      h("span.muted", {}, start),
    ];
    return h(
      paths.includes(path) ? "div.file.open" : "div.file",
      {},
      button(label, () => open([path]), { title: size ? `${path} (${bytes(size)})` : path }),
      path !== paths[0] &&
        button(
          overlaid ? "−" : "+",
          () => open(overlaid ? paths.filter((other) => other !== path) : [...paths, path]),
          {
            title: overlaid ? "Take out of the overlay" : "Overlay",
            "aria-label": `${overlaid ? "Take out" : "Overlay"} ${path}`,
          },
        ),
    );
  }

  if (paths.length > 0) explorer.open(paths);
  load();
  return { element: h("div.viewer", {}, h("aside.card", {}, search, list), explorer.element) };
}

const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));

/** The pieces of a file's name, less those that its folders have said. Any other name is all part. */
function describe(path) {
  const name = path.split("/").at(-1);
  const said = `${path.split("/").slice(-3, -1).join("_")}_`;
  const found = PRODUCT_NAME.exec(name.startsWith(said) ? name.slice(said.length) : name);
  if (!found) return { part: name };
  const [, part, level, year, month, day, hour, minute, second, revision, open, hdf5] = found;
  return { part, level, revision, form: open ?? hdf5, start: `${year}-${month}-${day} ${hour}:${minute}:${second}` };
}

/** What tells a file from the others that are open. */
function nameOf(path, paths) {
  const pieces = (one) => ({ ...describe(one), folder: folderOf(one), revision: describe(one).revision ?? "r1" });
  const differs = (key) => paths.some((other) => pieces(other)[key] !== pieces(path)[key]);
  return ["folder", "part", "level", "start", "revision", "form"]
    .filter(differs)
    .map((key) => pieces(path)[key])
    .filter(Boolean)
    .join(" ");
}
