// The four figures of the chosen version, each above its course over time.

import { timeChart } from "./charts.js";
import { byId, counted, element, number, setText, time } from "./dom.js";

/** @import { Scene } from "./api.js" */

/**
 * @param {"vertices" | "edges" | "components" | "meanConnectivity"} field
 * @param {string} title
 */
function figure(field, title) {
  const value = element("strong", "");
  const note = element("span", "hint");
  const box = element("div", "chart");
  value.id = field;
  box.setAttribute("role", "img");
  box.setAttribute("aria-label", `${title} over time`);
  byId("timeline", HTMLElement).append(
    element("section", "card", element("h3", "", title), element("p", "", value, " ", note), box),
  );

  /** @type {Scene | null} */
  let shown = null;
  /** @param {number | null} hovered */
  const describe = (hovered) => {
    const index = hovered ?? shown?.index ?? -1;
    const [now, before] = [shown?.timeline[index], shown?.timeline[index - 1]];
    const change = now && before ? now[field] - before[field] : 0;
    const changed = change === 0 ? "" : `${change > 0 ? "+" : "−"}${number(Math.abs(change))}`;
    setText(value, now ? number(now[field]) : "–");
    setText(note, hovered === null ? changed : `in v${now?.version}`);
  };
  const draw = timeChart(box, {
    height: 116,
    whole: field !== "meanConnectivity",
    onHover: describe,
  });
  return (/** @type {Scene} */ scene) => {
    shown = scene;
    draw(
      scene,
      scene.timeline.map((moment) => moment[field]),
    );
    describe(null);
  };
}

const figures = [
  figure("vertices", "Vertices"),
  figure("edges", "Edges"),
  figure("components", "Components"),
  figure("meanConnectivity", "Mean connectivity"),
];

/** @param {Scene} scene */
export function showTimeline(scene) {
  const { version, windowEnd, late } = scene.timeline[scene.index];
  const lateness = late > 0 ? ` · ${counted(late, "late event", "late events")}` : "";
  setText(byId("moment", HTMLElement), `Version ${version} · up to ${time(windowEnd)}${lateness}`);
  for (const show of figures) show(scene);
}
