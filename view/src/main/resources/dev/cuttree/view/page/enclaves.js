// The list of the chosen version's enclaves, and the members of the one that the visitor chose.

import { choose, chosen } from "./address.js";
import { ask, Refusal, refusal } from "./api.js";
import { byId, counted, element, number, sentence, setText, table } from "./dom.js";
import { drawHold } from "./hold.js";

/** @import { Cut, Scene } from "./api.js" */
/** @typedef {{size: number, attachment: number, cohesion: number, members: string[]}} Enclave */
/** @typedef {{count: number, leastSize: number, ratio: number, enclaves: Enclave[]}} Overview */
/**
 * @typedef {object} Detail
 * @property {number} version
 * @property {number} index
 * @property {Enclave} enclave
 * @property {Cut | null} cut
 * @property {number | null} cutVersion
 */

const list = byId("enclaves", HTMLElement);
const card = byId("enclave", HTMLElement);

/** What the list and the card show, so that an update that changes nothing keeps the focus. */
let listed = "";
let opened = "";

/** @type {{graph: string, version: number}} */
let shown = { graph: "", version: 0 };

/**
 * The address names a member and a size, by which the enclave is found again in other versions.
 * @param {number} index
 */
async function chooseEnclave(index) {
  /** @type {Detail | Refusal} */
  const detail = await ask(shown.graph, "enclave", { version: shown.version, index }).catch(
    refusal,
  );
  if (detail instanceof Refusal) return;
  choose({ enclave: detail.enclave.members[0], near: detail.enclave.size });
  card.hidden = false;
  card.scrollIntoView({ block: "nearest" });
}

/** @param {Enclave[]} enclaves */
function showList(enclaves) {
  if (JSON.stringify(enclaves) === listed) return;
  listed = JSON.stringify(enclaves);
  const rows = enclaves.map(({ size, attachment, cohesion, members }, index) => {
    const more = size > members.length ? ", …" : "";
    const button = element("button", "link", members.join(", ") + more);
    button.addEventListener("click", () => chooseEnclave(index));
    return [button, number(size), number(cohesion), number(attachment)];
  });
  const head = ["Members", "Size", "Cohesion", "Attachment"];
  list.replaceChildren(rows.length > 0 ? table(head, rows) : "");
}

/** @param {Detail | Refusal} detail */
function showDetail(detail) {
  const title = byId("enclave-title", HTMLElement);
  byId("enclave-body", HTMLElement).hidden = detail instanceof Refusal;
  if (detail instanceof Refusal) {
    setText(title, sentence(detail));
    return;
  }
  const { size, attachment, cohesion, members } = detail.enclave;
  setText(
    title,
    `An enclave of ${number(size)}, tied together at connectivity ${number(cohesion)} and attached at ${number(attachment)}`,
  );
  setText(
    byId("enclave-members-note", HTMLElement),
    members.length < size ? `The first ${number(members.length)} members` : "Members",
  );
  if (JSON.stringify(members) !== opened) {
    opened = JSON.stringify(members);
    byId("enclave-members", HTMLElement).replaceChildren(
      ...members.map((name) => element("li", "", name)),
    );
  }
  drawHold(detail);
}

/** @param {Scene} scene */
export async function showEnclaves({ graph, version }) {
  const member = chosen("enclave");
  const near = chosen("near") ?? 0;
  /** @type {[Overview | Refusal, Detail | Refusal | null]} */
  const [overview, detail] = await Promise.all([
    ask(graph, "enclave-overview", { version }).catch(refusal),
    member === null ? null : ask(graph, "enclave", { version, member, near }).catch(refusal),
  ]);
  shown = { graph, version };
  const note = byId("enclaves-note", HTMLElement);
  if (overview instanceof Refusal) {
    showList([]);
    setText(note, sentence(overview));
  } else {
    const { count, leastSize, ratio, enclaves } = overview;
    showList(enclaves);
    const part = enclaves.length < count ? `, the first ${number(enclaves.length)} listed` : "";
    const found = count > 0 ? counted(count, "enclave", "enclaves") + part : "None";
    setText(note, `${found} · at size ${number(leastSize)} and ratio ${number(ratio)}`);
  }
  const current = detail === null || detail instanceof Refusal ? -1 : detail.index;
  list
    .querySelectorAll("tbody tr")
    .forEach((row, i) => row.classList.toggle("chosen", i === current));
  card.hidden = detail === null;
  if (detail !== null) showDetail(detail);
}

byId("enclave-close", HTMLElement).addEventListener("click", () =>
  choose({ enclave: null, near: null }),
);
