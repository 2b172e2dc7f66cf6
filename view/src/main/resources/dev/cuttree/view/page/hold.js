// Draws the edges that hold an enclave: its side on the left, and the rest on the right.

import { byId, counted, number, setText, svg } from "./dom.js";

/** @import { Detail } from "./enclaves.js" */

const MOST_DRAWN = 60;
const NAME_LENGTH = 24;
const WIDTH = 560;
const SIDE_WIDTH = 210;
const ROW = 24;
const TOP = 44;

const box = byId("enclave-edges", HTMLElement);

/**
 * One side of the cut, with its ends of the edges.
 * @param {string} title
 * @param {string[]} names
 * @param {boolean} left
 * @param {number} height
 * @returns {{shapes: SVGElement[], at: (name: string) => [number, number]}}
 */
function side(title, names, left, height) {
  const x = left ? SIDE_WIDTH - 12 : WIDTH - SIDE_WIDTH + 12;
  const y = (/** @type {string} */ name) =>
    TOP + ((names.indexOf(name) + 0.5) * (height - TOP - 6)) / names.length;
  const start = left ? 1 : WIDTH - SIDE_WIDTH - 1;
  const frame = { x: start, y: 1, width: SIDE_WIDTH, height: height - 2, rx: 10 };
  const shapes = [
    svg("rect", { class: left ? "inside" : "outside", ...frame }),
    svg("text", { class: "title", x: start + SIDE_WIDTH / 2, y: 24 }, title),
  ];
  for (const name of names) {
    const letters = [...name];
    const half = NAME_LENGTH / 2;
    const short =
      letters.length > NAME_LENGTH
        ? [...letters.slice(0, half), "…", ...letters.slice(1 - half)].join("")
        : name;
    const label = { class: left ? "end left" : "end", x: x + (left ? -10 : 10), y: y(name) + 4 };
    shapes.push(
      svg("circle", { cx: x, cy: y(name), r: 4 }),
      svg("text", label, short, svg("title", {}, name)),
    );
  }
  return { shapes, at: (name) => [x, y(name)] };
}

/**
 * The cut's edges, each with its end on the enclave's side first, and what to say of them.
 * @param {Detail} detail
 * @returns {{edges: [string, string, number][], note: string}}
 */
function edgesOf({ version, enclave, cut, cutVersion }) {
  if (enclave.attachment === 0) {
    return { edges: [], note: "No edge joins it to the largest component." };
  }
  if (cut === null || cut.edges.length === 0) {
    const note = `Edges of weight ${number(enclave.attachment)} in all hold it. Only an alert names them, and no retained one does.`;
    return { edges: [["", "", enclave.attachment]], note };
  }
  const members = new Set(enclave.members);
  // A side that is listed in part may lack the members, but then its ends still tell.
  const isInside =
    cut.side.some((name) => members.has(name)) ||
    cut.edges.some(([u]) => members.has(u)) ||
    (cut.side.length < cut.sideSize && !cut.edges.some(([, v]) => members.has(v)));
  const drawn = cut.edges.slice(0, MOST_DRAWN);
  const count = counted(cut.edges.length, "edge", "edges");
  const when = cutVersion === version ? "" : ` in version ${cutVersion}, when it was reported`;
  const part = drawn.length < cut.edges.length ? ` The first ${drawn.length} are drawn.` : "";
  return {
    edges: drawn.map(([u, v, weight]) => (isInside ? [u, v, weight] : [v, u, weight])),
    note: `Held by ${cut.truncated ? "at least " : ""}${count}${when}.${part}`,
  };
}

/** @param {Detail} detail */
export function drawHold(detail) {
  const { edges, note } = edgesOf(detail);
  setText(byId("enclave-edges-note", HTMLElement), note);
  const [inner, outer] = [0, 1].map((end) => [...new Set(edges.map((edge) => String(edge[end])))]);
  const height = TOP + ROW * Math.max(2, inner.length, outer.length) + 6;
  const left = side("The enclave's side", inner, true, height);
  const right = side("The rest", outer, false, height);
  const lines = edges.flatMap(([u, v, weight]) => {
    const [[x1, y1], [x2, y2]] = [left.at(u), right.at(v)];
    const line = svg("line", { class: u === "" ? "unnamed" : "", x1, y1, x2, y2 });
    const label = { class: "title", x: (x1 + x2) / 2, y: (y1 + y2) / 2 - 5 };
    return weight === 1 ? [line] : [line, svg("text", label, number(weight))];
  });
  const frame = { viewBox: `0 0 ${WIDTH} ${height}`, role: "img", "aria-label": note };
  box.replaceChildren(svg("svg", frame, ...left.shapes, ...right.shapes, ...lines));
}
