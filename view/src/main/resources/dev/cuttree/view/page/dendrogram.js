// The dendrogram, with connectivity rising to the right. Its levels are evenly spaced, and its
// small branches are folded into wedges whose content is fetched when they are opened.

import { choose, chosen } from "./address.js";
import { ask, Refusal, refusal } from "./api.js";
import { compact } from "./charts.js";
import { byId, counted, element, number, sentence, svg } from "./dom.js";
import { pickVertex } from "./pair.js";

/** @import { Scene } from "./api.js" */
/** @typedef {{node: number, from: number, branches: number, vertices: number}} Fold */
/** @typedef {{connectivity: number, size: number, children: Tree[], folded?: Fold}} Branch */
/** @typedef {{vertex: string} | Branch} Tree */

const ROWS_AT_ONCE = 26;
const ROW = 20;
const STUB = 18;
const MARGIN = 14;
const LABEL_ROOM = 130;
const CHARACTER = 7;

const box = byId("dendrogram", HTMLElement);
const refold = byId("refold", HTMLButtonElement);

/** @type {{scene: Scene, key: string, root: Tree} | null} */
let shown = null;

/**
 * @param {Tree} tree
 * @returns {number[]}
 */
function levelsOf(tree) {
  return "vertex" in tree ? [] : [tree.connectivity, ...tree.children.flatMap(levelsOf)];
}

/** @param {Branch} branch */
async function open(branch) {
  const fold = branch.folded;
  if (!shown || !fold) return;
  const { graph, version } = shown.scene;
  // The next version has other branches, and would close this one under the visitor's eyes.
  if (chosen("version") === null) choose({ version });
  try {
    /** @type {Branch} */
    const more = await ask(graph, "dendrogram", {
      version,
      node: fold.node,
      from: fold.from,
      rows: ROWS_AT_ONCE,
    });
    if (branch.folded !== fold) return;
    branch.children.push(...more.children);
    branch.folded = more.folded;
    refold.hidden = false;
    draw();
  } catch (error) {
    showFailure(error);
  }
}

/** @param {unknown} error */
function showFailure(error) {
  shown = null;
  refold.hidden = true;
  box.replaceChildren(element("p", "hint", sentence(error)));
}

/** Lays out a tree: the lines of its branches, and a row for each vertex and each fold. */
class Drawing {
  /** @type {SVGElement[]} */
  rows = [];
  path = "";
  width = 0;

  /** @param {Map<number, number>} places the x of each level */
  constructor(places) {
    this.places = places;
  }

  /**
   * Returns the height at which the tree hangs from its parent.
   * @param {Tree} tree
   * @param {number} parentX
   * @returns {number}
   */
  add(tree, parentX) {
    if ("vertex" in tree) {
      const y = this.addRow(parentX, tree.vertex, "leaf", () => pickVertex(tree.vertex));
      this.path += `M${parentX} ${y}h${STUB}`;
      return y;
    }
    const x = this.places.get(tree.connectivity) ?? parentX;
    const arms = tree.children.map((child) => this.add(child, x));
    if (tree.folded) {
      const { vertices } = tree.folded;
      const label =
        arms.length > 0 ? `${number(vertices)} more` : counted(vertices, "vertex", "vertices");
      const y = this.addRow(x, label, "fold", () => open(tree));
      this.rows
        .at(-1)
        ?.append(
          svg("polygon", { points: `${x},${y} ${x + STUB},${y - 7} ${x + STUB},${y + 7}` }),
          svg(
            "title",
            {},
            `Open ${counted(vertices, "vertex", "vertices")} joined at connectivity ${tree.connectivity}`,
          ),
        );
      arms.push(y);
    }
    const [top, bottom] = [arms[0], arms[arms.length - 1]];
    this.path += `M${x} ${top}V${bottom}M${parentX} ${(top + bottom) / 2}H${x}`;
    return (top + bottom) / 2;
  }

  /**
   * @param {number} x
   * @param {string} label
   * @param {string} kind
   * @param {() => void} action
   */
  addRow(x, label, kind, action) {
    const y = (this.rows.length + 0.5) * ROW;
    const text = svg("text", { x: x + STUB + 4, y: y + 4 }, label);
    const row = svg("g", { class: kind, role: "button", tabindex: -1 }, text);
    row.addEventListener("click", action);
    this.rows.push(row);
    this.width = Math.max(this.width, x + STUB + 8 + label.length * CHARACTER);
    return y;
  }
}

/** @returns {SVGElement[]} */
const currentRows = () => [...box.querySelectorAll("g")];

/** @param {number} index */
function makeTabStop(index) {
  const rows = currentRows();
  const stop = rows[Math.max(0, Math.min(index, rows.length - 1))];
  for (const row of rows) row.setAttribute("tabindex", row === stop ? "0" : "-1");
  return stop;
}

const focusedRow = () => currentRows().findIndex((row) => row === document.activeElement);

function draw() {
  if (!shown) return;
  if ("size" in shown.root && shown.root.size === 0) {
    box.replaceChildren(element("p", "hint", "This version has no vertices."));
    return;
  }
  const levels = [...new Set(levelsOf(shown.root))].sort((a, b) => a - b);
  const step = Math.min(
    90,
    (box.clientWidth - MARGIN - LABEL_ROOM) / Math.max(levels.length - 1, 1),
  );
  const drawing = new Drawing(new Map(levels.map((level, rank) => [level, MARGIN + rank * step])));
  drawing.add(shown.root, MARGIN);
  const width = Math.max(drawing.width, box.clientWidth - 20);
  const height = drawing.rows.length * ROW;
  const ruler = svg("svg", { class: "axis", width, height: ROW, "aria-hidden": "true" });
  const body = svg("svg", {
    width,
    height,
    role: "group",
    "aria-label": "Vertices and folded branches",
  });
  let free = 0;
  for (const [level, x] of drawing.places) {
    const half = (compact(level).length * CHARACTER) / 2;
    if (x - half < free) continue;
    ruler.append(svg("text", { x, y: 13 }, compact(level)));
    body.append(svg("path", { class: "grid", d: `M${x} 0V${height}` }));
    free = x + half + CHARACTER;
  }
  body.append(svg("path", { class: "branch", d: drawing.path }), ...drawing.rows);
  const focused = focusedRow();
  box.replaceChildren(ruler, body);
  const stop = makeTabStop(focused);
  if (focused >= 0) stop.focus({ preventScroll: true });
}

/** @param {Scene} scene */
export async function showDendrogram(scene) {
  const { graph, version } = scene;
  const key = JSON.stringify([graph, version, scene.timeline[scene.index].windowEnd]);
  if (shown?.key === key) return;
  const root = await ask(graph, "dendrogram", { version, rows: ROWS_AT_ONCE }).catch(refusal);
  if (root instanceof Refusal) {
    showFailure(root);
    return;
  }
  shown = { scene, key, root };
  refold.hidden = true;
  draw();
}

box.addEventListener("keydown", (event) => {
  const at = focusedRow();
  const target = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: Infinity }[event.key];
  if (at < 0) return;
  if (target !== undefined) makeTabStop(target).focus();
  else if (event.key === "Enter" || event.key === " ")
    currentRows()[at].dispatchEvent(new Event("click"));
  else return;
  event.preventDefault();
});

refold.addEventListener("click", () => {
  const scene = shown?.scene;
  shown = null;
  if (scene) showDendrogram(scene).catch(showFailure);
});

addEventListener("resize", draw);
