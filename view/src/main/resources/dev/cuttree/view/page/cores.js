// The largest community at connectivity 1, 2, 4 and so on over time, with erosions marked.

import { ask } from "./api.js";
import { colour, compact, timeChart } from "./charts.js";
import { byId, counted, element, number, setText } from "./dom.js";

/** @import { Scene } from "./api.js" */
/** @typedef {{version: number, sizes: number[] | null, erosion: "raised" | "cleared" | null}} Cores */

/** Weights can give more levels than a chart can tell apart, and it then draws every few. */
const LINES = Array.from({ length: 10 }, (_, line) => colour(`core-${line}`));

/** @type {Map<number, Cores>} */
let byVersion = new Map();

/**
 * The exponents of the levels that are drawn.
 * @type {number[]}
 */
let levels = [];

/** @type {Scene | null} */
let shown = null;

/** @param {number | null} hovered */
function showLegend(hovered) {
  const version = shown?.timeline[hovered ?? shown.index]?.version ?? 0;
  const sizes = byVersion.get(version)?.sizes;
  const items = levels.map((exponent, line) =>
    element(
      "li",
      `core-${line}`,
      `k = ${exponent < 17 ? number(2 ** exponent) : compact(2 ** exponent)}: `,
      element("strong", "", sizes ? number(sizes[exponent] ?? 0) : "–"),
    ),
  );
  byId("cores-legend", HTMLElement).replaceChildren(element("li", "", `v${version}`), ...items);
}

const draw = timeChart(byId("cores", HTMLElement), {
  height: 260,
  whole: true,
  lines: LINES,
  onHover: showLegend,
  markOf: ({ version }) => {
    const erosion = byVersion.get(version)?.erosion;
    if (!erosion) return null;
    return erosion === "raised" ? "bad" : "good";
  },
});

/** @param {Scene} scene */
export async function showCores(scene) {
  /** @type {Cores[]} */
  const course = await ask(scene.graph, "cores");
  shown = scene;
  byVersion = new Map(course.map((cores) => [cores.version, cores]));
  const count = Math.max(0, ...course.map((cores) => cores.sizes?.length ?? 0));
  const step = Math.max(1, Math.ceil(count / LINES.length));
  levels = Array.from({ length: Math.ceil(count / step) }, (_, line) => line * step);
  const values = LINES.map((_, line) =>
    scene.timeline.map(({ version }) => {
      const sizes = byVersion.get(version)?.sizes;
      return sizes && line < levels.length ? (sizes[levels[line]] ?? 0) : null;
    }),
  );
  draw(scene, ...values);
  showLegend(null);
  const erosions = course.filter((cores) => cores.erosion === "raised").length;
  const marks = erosions
    ? ` · ${counted(erosions, "erosion", "erosions")} in red, recoveries in green`
    : "";
  setText(byId("cores-note", HTMLElement), `The largest community at connectivity k${marks}`);
}
