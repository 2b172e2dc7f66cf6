// Polls the view, and redraws whenever the chosen graph or the visitor's choices have changed.

import { choose, chosen, onChoice } from "./address.js";
import { showAlerts } from "./alerts.js";
import { ask, get, Refusal } from "./api.js";
import { showCores } from "./cores.js";
import { showDendrogram } from "./dendrogram.js";
import { showDistribution } from "./distribution.js";
import { byId, setText } from "./dom.js";
import { showEnclaves } from "./enclaves.js";
import { showPair } from "./pair.js";
import { showStatus, showViewAway } from "./status.js";
import { showTimeline } from "./timeline.js";

/** @import { GraphLine, Moment, Scene } from "./api.js" */

const POLL_MILLIS = 1000;

const graphChoice = byId("graph", HTMLSelectElement);
const slider = byId("version", HTMLInputElement);
const follow = byId("follow", HTMLButtonElement);

/** @type {Scene | null} */
let scene = null;
let drawnFor = "";
let refreshing = false;
let choicesMade = 0;

/** @param {string} text */
function showMissing(text) {
  const notice = byId("missing", HTMLElement);
  notice.hidden = !text;
  setText(notice, text);
}

/**
 * @param {GraphLine[]} graphs
 * @param {string} current
 */
function showGraphs(graphs, current) {
  const ids = graphs.map((line) => line.graph);
  if (
    JSON.stringify(ids) !== JSON.stringify([...graphChoice.options].map((option) => option.value))
  ) {
    graphChoice.replaceChildren(...ids.map((id) => new Option(id, id)));
  }
  if (graphChoice.value !== current) graphChoice.value = current;
}

/** @param {string} graph */
async function showGraph(graph) {
  /** @type {Moment[]} */
  const timeline = await ask(graph, "timeline");
  if (timeline.length === 0) throw new Refusal("the graph is starting over");
  const wanted = chosen("version");
  const found = timeline.findIndex((moment) => String(moment.version) === wanted);
  const index = found >= 0 ? found : timeline.length - 1;
  const { version } = timeline[index];
  showMissing(
    wanted === null || found >= 0
      ? ""
      : `Version ${wanted} is not retained, so this is version ${version}, the newest.`,
  );
  scene = { graph, timeline, index, version };
  document.title = `${graph} · cuttree`;
  slider.max = String(timeline.length - 1);
  slider.value = String(index);
  slider.setAttribute("aria-valuetext", `Version ${version}`);
  follow.setAttribute("aria-pressed", String(wanted === null));
  byId("board", HTMLElement).hidden = false;
  showTimeline(scene);
  await Promise.all([
    showDistribution(scene),
    showAlerts(scene),
    showCores(scene),
    showEnclaves(scene),
    showDendrogram(scene),
    showPair(scene),
  ]);
}

async function update() {
  /** @type {[import("./api.js").Status, GraphLine[]]} */
  const [status, graphs] = await Promise.all([get("status"), get("graphs")]);
  showStatus(status);
  if (chosen("graph") === null && graphs.length > 0) choose({ graph: graphs[0].graph });
  const graph = chosen("graph") ?? "";
  const line = graphs.find((each) => each.graph === graph);
  byId("welcome", HTMLElement).hidden = graphs.length > 0;
  byId("controls", HTMLElement).hidden = graphs.length === 0;
  showGraphs(graphs, graph);
  const wanted = `${line?.revision} ${choicesMade}`;
  if (!line) {
    byId("board", HTMLElement).hidden = true;
    showMissing(
      graphs.length > 0 ? `There is no graph “${graph}” yet. Wait for it, or choose another.` : "",
    );
  } else if (wanted !== drawnFor) {
    await showGraph(graph);
  }
  drawnFor = wanted;
}

/** Runs one update at a time, so that a slow reply never overwrites a newer one. */
async function refresh() {
  if (refreshing) return;
  refreshing = true;
  const choicesBefore = choicesMade;
  try {
    await update();
  } catch (error) {
    // A refusal means that the graph went between two requests, which the next poll shows.
    if (!(error instanceof Refusal)) {
      console.warn(error);
      showViewAway();
    }
  }
  refreshing = false;
  if (choicesMade !== choicesBefore) await refresh();
}

/** @param {number} index */
function chooseIndex(index) {
  const moment = scene?.timeline[index];
  if (moment) choose({ version: moment.version });
}

onChoice(() => {
  choicesMade++;
  refresh();
});
graphChoice.addEventListener("change", () =>
  choose({ graph: graphChoice.value, version: null, u: null, v: null, enclave: null, near: null }),
);
slider.addEventListener("input", () => chooseIndex(slider.valueAsNumber));
byId("older", HTMLElement).addEventListener("click", () => chooseIndex(slider.valueAsNumber - 1));
byId("newer", HTMLElement).addEventListener("click", () => chooseIndex(slider.valueAsNumber + 1));
follow.addEventListener("click", () =>
  choose({ version: chosen("version") === null ? (scene?.version ?? null) : null }),
);
setInterval(refresh, POLL_MILLIS);
refresh();
