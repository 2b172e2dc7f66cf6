// The view's HTTP routes, and the shapes of their replies.

/** @typedef {{graph: string, version: number, revision: number}} GraphLine */
/** @typedef {{topic: string, partition: number, offset: number, reason: string, payload: string}} Reject */
/**
 * @typedef {object} Status
 * @property {"connecting" | "connected" | "empty" | "away"} broker
 * @property {string} message
 * @property {string} bootstrapServer
 * @property {string} topicPrefix
 * @property {number} skipped
 * @property {string[]} problems
 * @property {boolean} behind
 * @property {number} rejects
 * @property {Reject[]} newestRejects
 */
/**
 * @typedef {object} Moment
 * @property {number} version
 * @property {string} windowEnd
 * @property {number} vertices
 * @property {number} edges
 * @property {number} components
 * @property {number} meanConnectivity
 * @property {number} late
 * @property {number} alerts
 */
/**
 * @typedef {object} Cut
 * @property {[string, string, number][]} edges
 * @property {string[]} side
 * @property {number} sideSize
 * @property {boolean} truncated
 */
/**
 * What the page shows: one version of one graph, among its retained ones.
 * @typedef {{graph: string, timeline: Moment[], index: number, version: number}} Scene
 */

const TIMEOUT_MILLIS = 15000;

/** The view answered, and the answer is no. */
export class Refusal extends Error {}

/**
 * @param {string} path
 * @returns {Promise<any>}
 */
export async function get(path) {
  const reply = await fetch(`api/${path}`, { signal: AbortSignal.timeout(TIMEOUT_MILLIS) });
  const body = await reply.json();
  if (!reply.ok) throw new Refusal(body.error);
  return body;
}

/**
 * Asks about a graph. Its id goes into the query, where any id is safe, even "..".
 * @param {string} graph
 * @param {string} route
 * @param {Record<string, string | number>} [parameters]
 */
export function ask(graph, route, parameters = {}) {
  const query = new URLSearchParams({ graph });
  for (const [name, value] of Object.entries(parameters)) query.set(name, String(value));
  return get(`graphs/-/${route}?${query}`);
}

/**
 * Turns a refusal into a value. Other failures mean that the view is away, and are thrown on.
 * @param {unknown} error
 */
export function refusal(error) {
  if (error instanceof Refusal) return error;
  throw error;
}
