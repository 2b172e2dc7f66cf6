// The visitor's choices. They live in the address alone, so that a link shows the same thing.

/** @typedef {"graph" | "version" | "u" | "v" | "enclave" | "near"} Choice */

/** Browsers limit how often the address may change, and dragging a slider would exceed that. */
const WRITE_DELAY_MILLIS = 150;

const choices = new URLSearchParams(location.search);
let pendingWrite = 0;
let listener = () => {};

/** @param {Choice} name */
export function chosen(name) {
  return choices.get(name);
}

/**
 * Changes choices, of which null ones are dropped, and tells the listener.
 * @param {Partial<Record<Choice, string | number | null>>} changes
 */
export function choose(changes) {
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) choices.delete(name);
    else choices.set(name, String(value));
  }
  clearTimeout(pendingWrite);
  pendingWrite = setTimeout(
    () => history.replaceState(null, "", `?${choices}`),
    WRITE_DELAY_MILLIS,
  );
  listener();
}

/** @param {() => void} action */
export function onChoice(action) {
  listener = action;
}
