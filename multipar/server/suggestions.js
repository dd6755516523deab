// The buttons under the field. Those for an earlier text are never taken.

const FEW = 12;
const NOT_TYPING = new Set(["Tab", "Enter", "Shift", "Control", "Alt", "Meta"]);
const $ = (id) => document.getElementById(id);
const buttons = () => [...$("choices").querySelectorAll("button")];

let areFresh = false;
/** The keys for the buttons that were pressed before these had come. */
let earlyKeys = [];

export function outdateSuggestions() {
  areFresh = false;
  earlyKeys = [];
  $("choices").classList.add("stale");
}

export function showSuggestions(completions, examples) {
  const hadFocus = $("choices").contains(document.activeElement);
  showCompletions(completions, FEW);
  $("examples").replaceChildren(...examples.map((text) => button(text, () => write(text.split("…")[0]))));
  areFresh = true;
  $("choices").classList.remove("stale");
  buttons()[0]?.setAttribute("tabindex", 0);
  if (hadFocus) (buttons()[0] ?? $("text")).focus();
  earlyKeys.splice(0).forEach(press);
}

function showCompletions(completions, count) {
  const shown = completions.slice(0, count).map(({ text, hint }) => {
    const ending = text.endsWith("/") ? "" : " ";
    const made = button(text, () => write($("text").value.replace(/\S*$/, () => text + ending)));
    if (hint) made.dataset.hint = hint;
    return made;
  });
  const more = button(`${completions.length - count} more`, () => {
    showCompletions(completions, completions.length);
    buttons()[0].tabIndex = 0;
    buttons()[count].focus();
  });
  more.id = "more";
  $("completions").replaceChildren(...shown, ...(completions.length > count ? [more] : []));
}

function button(label, take) {
  const made = Object.assign(document.createElement("button"), { textContent: label, tabIndex: -1, dir: "auto" });
  // The second half of a double click lands on whatever has come in the first one's place.
  made.addEventListener("click", (event) => areFresh && event.detail < 2 && take());
  made.addEventListener("mousedown", (event) => event.preventDefault());
  return made;
}

function write(text) {
  $("text").value = text;
  $("text").focus();
  $("text").dispatchEvent(new Event("input", { bubbles: true }));
}

/** Act on a key for the buttons, and say whether it was one. */
function press(key) {
  const all = buttons();
  const at = all.indexOf(document.activeElement);
  if (at >= 0 && key === "Enter") {
    all[at].click();
    return true;
  }
  const targets = at < 0 ? { ArrowDown: all[0] } : {
    ArrowRight: all[at + 1] ?? all[at], ArrowLeft: all[at - 1] ?? all[at], ArrowDown: all[at],
    ArrowUp: $("text"), Escape: $("text"),
  };
  targets[key]?.focus();
  return Boolean(targets[key]);
}

$("text").addEventListener("keydown", (event) => {
  if (event.isComposing) return;
  const goesOn = earlyKeys.length && /^(Arrow|Enter|Escape)/.test(event.key);
  if (!areFresh && (event.key === "ArrowDown" || goesOn)) {
    earlyKeys.push(event.key);
    event.preventDefault();
  } else if (press(event.key)) {
    event.preventDefault();
  }
});

$("choices").addEventListener("keydown", (event) => {
  if (press(event.key)) event.preventDefault();
  // The key's letter goes to whatever has the focus after this.
  else if (!NOT_TYPING.has(event.key)) $("text").focus();
});
