// The alerts, newest first. Opening one fetches its whole message and its cut.

import { choose } from "./address.js";
import { ask } from "./api.js";
import { byId, counted, element, number, sentence, setText, table, time } from "./dom.js";

/** @import { Cut, Scene } from "./api.js" */
/**
 * @typedef {object} Headline
 * @property {number} number
 * @property {number} version
 * @property {string} windowEnd
 * @property {string} rule
 * @property {string} state
 * @property {string} message
 */

const SIDE_NAMES = 30;
const list = byId("alerts", HTMLElement);

/**
 * The rows in the page. They stay across updates, and so stay open and keep the focus.
 * @type {Map<string, HTMLElement>}
 */
let rows = new Map();

/** @param {Cut} cut */
function describeCut({ edges, side, sideSize, truncated }) {
  const names = side.slice(0, SIDE_NAMES);
  const more = sideSize > names.length ? ` and ${number(sideSize - names.length)} more` : "";
  const parts = [element("p", "hint", `Smaller side: ${names.join(", ")}${more}`)];
  if (edges.length === 0) {
    return [...parts, element("p", "hint", "No edge joins the two sides.")];
  }
  const cells = edges.map(([u, v, weight]) => [u, v, number(weight)]);
  const partial = truncated
    ? [element("p", "hint", "The cut is too large to be listed whole.")]
    : [];
  return [...parts, table(["Cut edge from", "to", "Weight"], cells), ...partial];
}

/**
 * @param {string} graph
 * @param {Headline} headline
 */
async function describe(graph, headline) {
  try {
    /** @type {{message: string, cut?: Cut}} */
    const { message, cut } = await ask(graph, "alert", { number: headline.number });
    const jump = element(
      "button",
      "",
      `Show version ${headline.version}, up to ${time(headline.windowEnd)}`,
    );
    jump.addEventListener("click", () => choose({ version: headline.version }));
    return [element("p", "", message), ...(cut ? describeCut(cut) : []), jump];
  } catch (error) {
    return [element("p", "hint", sentence(error))];
  }
}

/**
 * @param {string} graph
 * @param {Headline} headline
 */
function row(graph, headline) {
  const cleared = headline.state === "cleared";
  const summary = element(
    "summary",
    "",
    element("span", cleared ? "badge cleared" : "badge", cleared ? "cleared" : headline.rule),
    element("span", "hint", `v${headline.version}`),
    headline.message,
  );
  const body = element("div", "");
  const details = element("details", "alert", summary, body);
  details.addEventListener("toggle", async () => {
    if (details.open) body.replaceChildren(...(await describe(graph, headline)));
  });
  return details;
}

/** @param {Scene} scene */
export async function showAlerts({ graph }) {
  /** @type {Headline[]} */
  const headlines = await ask(graph, "headlines");
  const previous = rows;
  rows = new Map();
  for (const headline of headlines) {
    const key = JSON.stringify([graph, headline]);
    rows.set(key, previous.get(key) ?? row(graph, headline));
  }
  for (const [key, old] of previous) if (!rows.has(key)) old.remove();
  [...rows.values()].forEach((wanted, index) => {
    if (list.children[index] !== wanted) list.insertBefore(wanted, list.children[index] ?? null);
  });
  const count = counted(headlines.length, "alert", "alerts");
  setText(
    byId("alerts-note", HTMLElement),
    headlines.length ? `${count}, newest first` : "None so far",
  );
}
