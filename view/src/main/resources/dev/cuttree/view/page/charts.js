// What the charts share: the theme's colours, following their box's width, and a time axis.

import { choose } from "./address.js";

/** @import { Moment, Scene } from "./api.js" */

const FONT = "11px system-ui, sans-serif";
const DAY = 86400;
/** No label of a time axis is wider, in pixels. One may be centred on its end. */
const LABEL_WIDTH = 64;
const COMPACT = new Intl.NumberFormat("en-US", {
  notation: "compact",
  maximumSignificantDigits: 4,
});

/**
 * A colour of the style sheet, looked up at each drawing so that it follows the theme.
 * @param {string} name
 */
export function colour(name) {
  return () => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** @param {number} value */
export function compact(value) {
  return COMPACT.format(value);
}

/**
 * @param {uPlot.Axis} own
 * @returns {uPlot.Axis}
 */
export function axis(own) {
  const grid = { stroke: colour("line"), width: 1 };
  return {
    stroke: colour("quiet"),
    font: FONT,
    labelFont: FONT,
    grid,
    ticks: { show: false },
    ...own,
  };
}

/**
 * @param {HTMLElement} box
 * @param {Omit<uPlot.Options, "width">} options
 */
export function chart(box, options) {
  const plot = new uPlot({ ...options, width: box.clientWidth || 300 }, undefined, box);
  new ResizeObserver(() => {
    if (box.clientWidth > 0) plot.setSize({ width: box.clientWidth, height: options.height });
  }).observe(box);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => plot.redraw());
  return plot;
}

/**
 * Labels ticks with as much of the date and time as tells them apart.
 * @param {uPlot} plot
 * @param {number[]} ticks in epoch seconds
 */
function timeLabels(plot, ticks) {
  const step =
    ticks.length > 1
      ? ticks[1] - ticks[0]
      : ((plot.scales.x.max ?? 0) - (plot.scales.x.min ?? 0)) / 2;
  /** @type {Intl.DateTimeFormatOptions} */
  let parts = { hour: "2-digit", minute: "2-digit", second: step < 60 ? "2-digit" : undefined };
  if (step >= 28 * DAY) parts = { month: "short", year: "numeric" };
  else if (step >= DAY) parts = { month: "short", day: "numeric" };
  const format = new Intl.DateTimeFormat("en-GB", { ...parts, timeZone: "UTC" });
  const day = new Intl.DateTimeFormat("en-GB", { month: "short", day: "numeric", timeZone: "UTC" });
  return ticks.map((tick) => (step < DAY && tick % DAY === 0 ? day : format).format(tick * 1000));
}

/**
 * Draws the line of the chosen version, and a mark above each version that has one.
 * @param {uPlot} plot
 * @param {Scene} scene
 * @param {(moment: Moment) => "bad" | "good" | null} markOf
 */
function drawMarks(plot, scene, markOf) {
  const { ctx, bbox } = plot;
  const size = 4 * devicePixelRatio;
  ctx.save();
  scene.timeline.forEach((moment, index) => {
    const x = Math.round(plot.valToPos(plot.data[0][index], "x", true));
    if (index === scene.index) {
      ctx.fillStyle = colour("text")();
      ctx.fillRect(x, bbox.top, devicePixelRatio, bbox.height);
    }
    const mark = markOf(moment);
    if (mark) {
      ctx.fillStyle = colour(mark)();
      ctx.fill(new Path2D(`M${x} ${bbox.top}l${-size} ${-2 * size}h${2 * size}z`));
    }
  });
  ctx.restore();
}

/**
 * @typedef {object} Look
 * @property {number} height
 * @property {boolean} whole whether the values are whole numbers
 * @property {(index: number | null) => void} [onHover]
 * @property {(() => string)[]} [lines] the colours of several lines, which get a logarithmic axis
 * @property {(moment: Moment) => "bad" | "good" | null} [markOf] by default, raised alerts
 */

/**
 * A chart of values over the retained versions, in which a click chooses a version.
 * @param {HTMLElement} box
 * @param {Look} look
 * @returns {(scene: Scene, ...values: (number | null)[][]) => void} what shows new data
 */
export function timeChart(box, { height, whole, onHover, lines, markOf }) {
  /** @type {Scene} */
  let shown = { graph: "", timeline: [], index: -1, version: 0 };
  const wholeSteps = Array.from({ length: 19 }, (_, power) =>
    [1, 2, 5].map((m) => m * 10 ** power),
  );
  const plot = chart(box, {
    height,
    padding: [12, LABEL_WIDTH / 2, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    scales: {
      x: { range: (_, min, max) => (min === max ? [min - 60, max + 60] : [min, max]) },
      y: { distr: lines ? 4 : 1, range: (_, __, max) => [0, (max || 1) * (lines ? 1.4 : 1.1)] },
    },
    axes: [
      axis({ size: 24, space: LABEL_WIDTH, values: timeLabels }),
      axis({
        size: 42,
        space: 24,
        values: (_, ticks) => ticks.map(compact),
        ...(whole && { incrs: wholeSteps.flat() }),
        ...(lines && {
          splits: (_, __, ___, max) =>
            [0, ...wholeSteps.slice(1).map(([tick]) => tick)].filter((tick) => tick <= max),
          filter: (_, ticks) => ticks,
        }),
      }),
    ],
    series: [
      {},
      ...(lines ?? [colour("accent")]).map((stroke) => ({
        stroke,
        fill: lines ? undefined : colour("wash"),
        width: 2,
        paths: uPlot.paths.stepped?.({ align: 1 }),
        points: { size: 4, space: 14, fill: stroke },
      })),
    ],
    hooks: {
      draw: [(self) => drawMarks(self, shown, markOf ?? ((it) => (it.alerts > 0 ? "bad" : null)))],
      setCursor: [(self) => onHover?.(self.cursor.idx ?? null)],
    },
  });
  plot.over.addEventListener("click", (event) => {
    const moment = shown.timeline[plot.posToIdx(event.offsetX)];
    if (moment) choose({ version: moment.version });
  });
  return (scene, ...values) => {
    shown = scene;
    plot.setData([scene.timeline.map((moment) => Date.parse(moment.windowEnd) / 1000), ...values]);
  };
}
