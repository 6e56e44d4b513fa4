// Searches the makers' lists under a box, and offers each match as a button that answers it.

const MOST = 8;

export const isFinder = (control) => "find" in control.dataset;

export function showMatches(control) {
  const words = control.value.toLowerCase().split(/\s+/).filter(Boolean);
  const has = ([text]) => words.every((word) => text.toLowerCase().includes(word));
  const found = words.length ? JSON.parse(control.dataset.among).filter(has) : [];
  const [list, count] = control.parentElement.querySelectorAll(".matches, [role='status']");
  list.replaceChildren(...found.slice(0, MOST).map((match) => button(control.dataset.find, match)));
  if (!words.length) count.textContent = "";
  else if (found.length > MOST) count.textContent = `${MOST} of ${found.length} matches. Add a word.`;
  else count.textContent = `${found.length || "No"} ${found.length === 1 ? "match" : "matches"}.`;
}

function button(question, [text, meaning, value]) {
  const match = Object.assign(document.createElement("button"), { type: "button", textContent: text });
  match.append(Object.assign(document.createElement("small"), { textContent: meaning }));
  match.dataset.set = JSON.stringify({ [question]: value });
  match.dataset.then = `q-${question}`;
  return match;
}
