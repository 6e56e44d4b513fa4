// Sends the user's changes one at a time, each from the address that the last one gave.
// So replies cannot cross, and the page counts as current only when none is left to send.
import { post } from "./server.js";
import { markPending, show, showTrouble } from "./view.js";

const TYPING_PAUSE = 400;

let queue = [];
let sending = null;
let timer = null;
// Keystrokes in one box are one step: each starts from the address before the first, and Back undoes them all.
let edit = null;
let whenSettled = [];

const shownAddress = () => document.getElementById("app").dataset.address;
const isHeld = (control) =>
  queue.some((step) => step.edit?.control === control) ||
  (control.form && control === document.activeElement && !sending?.submits && !sending?.restores);

export function step(body) {
  edit = null;
  queue.push(body);
  flush();
}

export function type(control) {
  if (edit?.control !== control) edit = { control, with: JSON.parse(control.dataset.with ?? "{}") };
  const changes = { ...(control.value.trim() && edit.with), [control.name]: control.value };
  const last = queue.at(-1);
  if (last?.edit?.control === control && last !== sending) queue.pop();
  queue.push({ changes, edit });
  markPending(true);
  clearTimeout(timer);
  timer = setTimeout(flush, TYPING_PAUSE);
}

export function endTyping() {
  edit = null;
  if (timer) flush();
}

/** Shows what the address bar holds, and forgets whatever was on its way. */
export function restore() {
  queue = [];
  sending = null;
  step({ address: location.search, restores: true });
}

export function settled() {
  flush();
  return queue.length ? new Promise((resolve) => whenSettled.push(resolve)) : Promise.resolve();
}

export function writeAddress(isNewEntry) {
  const address = location.pathname + (shownAddress() && `?${shownAddress()}`);
  if (address === location.pathname + location.search) return false;
  history[isNewEntry ? "pushState" : "replaceState"](null, "", address);
  return true;
}

async function flush() {
  clearTimeout(timer);
  timer = null;
  if (sending || !queue.length) return;
  const mine = (sending = queue[0]);
  if (mine.edit) mine.edit.from ??= shownAddress();
  const address = mine.address ?? mine.edit?.from ?? shownAddress();
  markPending(queue.some((queued) => !queued.why));
  let html, failure;
  try {
    ({ html } = await (await post("page/step", { address, changes: mine.changes, why: mine.why })).json());
  } catch (error) {
    failure = error;
  }
  if (sending !== mine) return;
  if (failure) {
    sending = null;
    showTrouble(`${failure.message} What is shown does not have your last change.`, flush);
    return;
  }
  queue.shift();
  showTrouble("");
  show(html, isHeld);
  const wrote = writeAddress(!mine.restores && !mine.edit?.inHistory);
  if (mine.edit && wrote) mine.edit.inHistory = true;
  sending = null;
  if (queue.length) {
    if (!timer) flush();
  } else {
    markPending(false);
    for (const resolve of whenSettled.splice(0)) resolve();
  }
}
