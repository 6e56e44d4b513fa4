// Lays new markup over the page. Elements that stay are kept, and with them focus, caret and scroll position.

const isControl = (node) => node.matches("input, select, textarea");

/** `isHeld` tells the controls whose text is newer than the markup. */
export function morph(old, fresh, isHeld) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  // A search under way is the user's alone.
  if (old.matches(".finder:focus-within")) return;
  const wanted = isControl(old) ? (isHeld(old) ? old.value : fresh.value) : null;
  copyAttributes(old, fresh);
  morphChildren(old, fresh, isHeld);
  // The server trims; a space just typed before a unit must stay.
  if (wanted !== null && old.value.trim() !== wanted.trim()) old.value = wanted;
}

function copyAttributes(old, fresh) {
  // What the user has unfolded is not the server's to say.
  const isOwn = (name) => name === "data-expanded" || (name === "aria-expanded" && "expand" in old.dataset);
  for (const { name } of [...old.attributes]) {
    if (!fresh.hasAttribute(name) && !isOwn(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value && !isOwn(name)) old.setAttribute(name, value);
  }
}

function morphChildren(old, fresh, isHeld) {
  const key = (node) => `${node.nodeName}#${node.id ?? ""}`;
  const spare = new Map();
  for (const child of old.childNodes) spare.set(key(child), [...(spare.get(key(child)) ?? []), child]);
  const pairs = [...fresh.childNodes].map((child) => [spare.get(key(child))?.shift(), child]);
  for (const left of [...spare.values()].flat()) left.remove();

  // Moving an element takes its focus, so the others move around the one that has it.
  let next = old.firstChild;
  for (const [kept, child] of pairs) {
    if (kept === next || kept?.contains(document.activeElement)) next = kept.nextSibling;
    else old.insertBefore(kept ?? child, next);
    if (kept) morph(kept, child, isHeld);
  }
}
