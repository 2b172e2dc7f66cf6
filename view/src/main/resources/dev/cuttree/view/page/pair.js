// The connectivity of two named vertices, in the chosen version and over the retained ones.

import { choose, chosen } from "./address.js";
import { ask, Refusal, refusal } from "./api.js";
import { timeChart } from "./charts.js";
import { byId, number, sentence, setText } from "./dom.js";

/** @import { Scene } from "./api.js" */
/** @typedef {{version: number, value: number | null}} Connectivity */

const inputs = [byId("u", HTMLInputElement), byId("v", HTMLInputElement)];
const historyBox = byId("pair-history", HTMLElement);
const drawHistory = timeChart(historyBox, { height: 340, whole: true });

/** @type {Scene | null} */
let shown = null;
let filledFor = "";

function lookUp() {
  choose({ u: inputs[0].value, v: inputs[1].value });
}

/**
 * Makes a vertex one of the pair: the first if that is missing, else the second.
 * @param {string} name
 */
export function pickVertex(name) {
  if (inputs.some((input) => input.value === name)) return;
  if (inputs[0].value && inputs[1].value) inputs[0].value = inputs[1].value;
  inputs[inputs[0].value ? 1 : 0].value = name;
  if (inputs[1].value) lookUp();
}

/** @param {HTMLInputElement} input */
async function suggest(input) {
  if (!shown) return;
  const prefix = input.value;
  /** @type {string[]} */
  const names = await ask(shown.graph, "vertices", { version: shown.version, prefix }).catch(
    () => [],
  );
  if (input.value === prefix) input.list?.replaceChildren(...names.map((name) => new Option(name)));
}

/**
 * @param {string} value
 * @param {string} note
 */
function answer(value, note) {
  setText(byId("pair-value", HTMLElement), value);
  setText(byId("pair-note", HTMLElement), note);
}

/** @param {Scene} scene */
export async function showPair(scene) {
  shown = scene;
  const { graph, version } = scene;
  const [u, v] = [chosen("u") ?? "", chosen("v") ?? ""];
  const choice = JSON.stringify([graph, u, v]);
  if (choice !== filledFor) [inputs[0].value, inputs[1].value] = [u, v];
  filledFor = choice;
  if (!u || !v) {
    historyBox.hidden = true;
    answer(
      "",
      "Name two vertices, or click them in the dendrogram, to see how much must be cut to separate them.",
    );
    return;
  }
  /** @type {[Connectivity | Refusal, Connectivity[] | Refusal]} */
  const [now, past] = await Promise.all([
    ask(graph, "connectivity", { u, v, version }).catch(refusal),
    ask(graph, "history", { u, v }).catch(refusal),
  ]);
  if (now instanceof Refusal) answer("", sentence(now));
  else answer(number(now.value ?? 0), `between ${u} and ${v} in version ${version}`);
  const values = new Map(past instanceof Refusal ? [] : past.map((it) => [it.version, it.value]));
  historyBox.hidden = [...values.values()].every((value) => value === null);
  drawHistory(
    scene,
    scene.timeline.map((moment) => values.get(moment.version) ?? null),
  );
}

byId("pair", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  lookUp();
});

for (const input of inputs) {
  input.addEventListener("input", () => suggest(input));
  input.addEventListener("focus", () => suggest(input));
}
