// Pairs by connectivity on log-log axes, for the chosen version and the one before it.

import { ask, Refusal, refusal } from "./api.js";
import { axis, chart, colour, compact } from "./charts.js";
import { byId, counted, number, sentence, setText, table } from "./dom.js";

/** @import { Scene } from "./api.js" */
/** @typedef {{version: number, distribution: [number, number][], thinned: boolean}} Points */

/** Connectivity 0 has no logarithm, so it stands apart, this many decades left of 1. */
const ZERO_AT = -0.3;

/** @param {number} connectivity */
const place = (connectivity) => (connectivity === 0 ? ZERO_AT : Math.log10(connectivity));

/** @param {number} position */
const connectivityAt = (position) => (position < 0 ? 0 : Math.round(10 ** position));

/** @param {number} last the axis's end, in decades */
function levelTicks(last) {
  const ticks = [ZERO_AT];
  for (let power = 0; power <= last; power += Math.ceil(last / 8)) {
    const within = last < 1.4 ? [1, 2, 3, 4, 5, 7] : last < 3 ? [1, 2, 5] : [1];
    ticks.push(...within.map((multiple) => place(multiple * 10 ** power)));
  }
  return ticks.filter((tick) => tick <= last);
}

/** @param {number} top a power of ten */
function pairTicks(top) {
  const decades = Math.round(Math.log10(top));
  const step = Math.ceil(decades / 7);
  return Array.from({ length: Math.floor(decades / step) + 1 }, (_, i) => 10 ** (i * step));
}

/** @type {uPlot.Series.Value} */
const pairs = (_, value) => (value === null || value === undefined ? "–" : number(value));

const plot = chart(byId("distribution", HTMLElement), {
  height: 276,
  padding: [10, 16, 0, 0],
  cursor: { y: false, drag: { x: false, y: false } },
  scales: {
    x: { time: false, range: (_, __, max) => [ZERO_AT - 0.08, Math.max(max ?? 0, 0.7) + 0.06] },
    y: { distr: 3, range: (_, __, max) => [0.7, 10 ** Math.ceil(Math.log10((max || 1) * 1.2))] },
  },
  axes: [
    axis({
      label: "Connectivity",
      size: 24,
      labelSize: 16,
      splits: (_, __, ___, last) => levelTicks(last),
      values: (_, ticks) => ticks.map((tick) => compact(connectivityAt(tick))),
    }),
    axis({
      label: "Vertex pairs",
      size: 44,
      labelSize: 16,
      splits: (_, __, ___, top) => pairTicks(top),
      filter: (_, ticks) => ticks,
      values: (_, ticks) => ticks.map(compact),
    }),
  ],
  series: [
    { label: "Connectivity", value: (_, x) => (x === null ? "–" : number(connectivityAt(x))) },
    {
      label: "Previous version",
      stroke: colour("previous"),
      paths: () => null,
      points: { show: true, size: 11, width: 1.5, fill: "transparent" },
      value: pairs,
    },
    {
      label: "This version",
      stroke: colour("accent"),
      fill: colour("accent"),
      paths: () => null,
      points: { show: true, size: 7, fill: colour("accent") },
      value: pairs,
    },
  ],
});

const details = byId("levels", HTMLDetailsElement);

/** @type {[number, number | null, number | null][]} */
let rows = [];

function showTable() {
  const cells = details.open ? rows.map((row) => row.map((value) => number(value ?? 0))) : [];
  details.lastElementChild?.replaceChildren(
    table(["Connectivity", "Pairs before", "Pairs"], cells),
  );
}

details.addEventListener("toggle", showTable);

/** @param {Scene} scene */
export async function showDistribution({ graph, version }) {
  /** @type {(Points | Refusal)[]} */
  const replies = await Promise.all(
    [version - 1, version].map((each) =>
      ask(graph, "distribution", { version: each }).catch(refusal),
    ),
  );
  const [before, now] = replies.map((it) => new Map(it instanceof Refusal ? [] : it.distribution));
  const levels = [...new Set([...before.keys(), ...now.keys()])].sort((a, b) => a - b);
  rows = levels.map((level) => [level, before.get(level) ?? null, now.get(level) ?? null]);
  plot.setData([levels.map(place), rows.map((row) => row[1]), rows.map((row) => row[2])]);
  showTable();

  const current = replies[1];
  const apart = now.get(0) ?? 0;
  let note = apart ? `No path joins ${counted(apart, "pair", "pairs")}` : "Every pair is connected";
  if (current instanceof Refusal) note = sentence(current);
  else if (current.thinned) note += " · not every level is drawn";
  setText(byId("distribution-note", HTMLElement), note);
}
