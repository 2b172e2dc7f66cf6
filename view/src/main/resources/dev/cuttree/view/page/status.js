// Says whether the broker and the view answer, what was rejected or skipped, and how to send a first edge.

import { byId, counted, element, setText, table } from "./dom.js";

/** @import { Status } from "./api.js" */

let problemsShown = 0;
let rejectsShown = 0;

/**
 * @param {string} label
 * @param {"" | "good" | "bad"} tone
 * @param {string} outage
 */
function showConnection(label, tone, outage) {
  const pill = byId("connection", HTMLElement);
  pill.className = `pill ${tone}`;
  setText(pill, label);
  const notice = byId("outage", HTMLElement);
  notice.hidden = !outage;
  setText(notice, outage);
}

export function showViewAway() {
  showConnection(
    "View is away",
    "bad",
    "The view does not answer, so this page may be out of date. Trying again.",
  );
}

/** @param {Status} status */
function showRejects({ rejects, newestRejects }) {
  if (rejects === rejectsShown) return;
  rejectsShown = rejects;
  const details = byId("rejects", HTMLElement);
  details.hidden = rejects === 0;
  details.firstElementChild?.replaceChildren(
    `${counted(rejects, "reject", "rejects")}. The newest: ${newestRejects[0]?.reason ?? ""}`,
  );
  const rows = newestRejects.map(({ topic, partition, offset, reason, payload }) => [
    `${topic}-${partition} at ${offset}`,
    reason,
    payload,
  ]);
  details.lastElementChild?.replaceChildren(table(["Where", "Why", "What"], rows));
}

/** @param {Status} status */
export function showStatus(status) {
  const { broker, message, bootstrapServer, topicPrefix, skipped, problems, behind } = status;
  showRejects(status);
  byId("behind", HTMLElement).hidden = !behind || broker !== "connected";
  if (broker === "connected" && behind) showConnection("Catching up", "", "");
  else if (broker === "connected") showConnection("Connected", "good", "");
  else if (broker === "connecting") showConnection("Connecting", "", "");
  else if (broker === "empty") showConnection("No topics", "", message);
  else showConnection("Broker is away", "bad", message);

  const prefix = topicPrefix === "cuttree" ? "" : ` --topic-prefix ${topicPrefix}`;
  setText(
    byId("send-command", HTMLElement),
    `cuttree send edges.csv --bootstrap-server ${bootstrapServer}${prefix}`,
  );
  setText(byId("edges-topic", HTMLElement), `${topicPrefix}.edges`);

  if (skipped !== problemsShown) {
    const details = byId("skipped", HTMLElement);
    details.hidden = skipped === 0;
    details.firstElementChild?.replaceChildren(
      `${counted(skipped, "record or tree", "records or trees")} skipped`,
    );
    details.lastElementChild?.replaceChildren(
      ...problems.map((problem) => element("li", "", problem)),
    );
    problemsShown = skipped;
  }
}
