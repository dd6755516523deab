"use strict";

const TYPING_PAUSE = 60;
const HEALTH_PAUSE = 1000;
const $ = (id) => document.getElementById(id);

let version = null;
let isBusy = false;
let isOutdated = false;
let timer;

/** The request for what is typed. It throws if the context is not JSON. */
function requested() {
  const context = $("context").value.trim();
  try {
    return JSON.stringify({ text: $("text").value, context: context ? JSON.parse(context) : null });
  } catch (error) {
    throw new Error(`The context is not JSON: ${error.message}`);
  }
}

/** Show the answer for what is typed. Only one request is under way at a time. */
async function update() {
  isOutdated = isBusy;
  if (isBusy) return;
  isBusy = true;
  try {
    const body = requested();
    const shown = await (await fetch("preview", { method: "POST", body })).json();
    if (shown.error) throw new Error(shown.error);
    show(shown, body);
  } catch (error) {
    show({ answer: { status: "error", level: null, reason: error.message } });
  }
  isBusy = false;
  if (isOutdated) update();
}

function show({ answer, readings = "", completions = [], examples = [] }, body) {
  $("status").textContent = answer?.status ?? "";
  $("status").className = `status ${answer?.status ?? ""}`;
  $("level").textContent = answer?.level == null ? "" : `level ${answer.level}`;
  $("words").textContent = answer?.question ?? answer?.reason ?? "";
  // The server has escaped all that was typed, and the page's policy runs no inline script.
  $("readings").innerHTML = readings;
  $("json").textContent = answer && body ? JSON.stringify(answer, null, 2) : "";
  $("explain").hidden = !(answer && body);
  $("explain").href = `explain?${new URLSearchParams({ request: body ?? "" })}`;
  offer($("completions"), completions, (word) => $("text").value.replace(/\S*$/, () => `${word} `));
  offer($("examples"), examples, (example) => example.split("…")[0]);
}

/** A button for each choice, which puts `written(choice)` into the field. */
function offer(group, choices, written) {
  const hadFocus = group.contains(document.activeElement);
  group.replaceChildren(...choices.map((choice, index) => {
    const button = Object.assign(document.createElement("button"), { textContent: choice });
    button.tabIndex = index ? -1 : 0;
    button.addEventListener("click", () => {
      $("text").value = written(choice);
      $("text").focus();
      update();
    });
    return button;
  }));
  if (hadFocus) (group.firstChild ?? $("text")).focus();
}

function move(event) {
  const buttons = [...document.querySelectorAll("button")];
  const at = buttons.indexOf(event.target);
  const targets = at < 0
    ? { ArrowDown: event.target === $("text") && buttons[0] }
    : { ArrowRight: buttons[at + 1], ArrowLeft: buttons[at - 1], ArrowUp: $("text"), Escape: $("text") };
  if (targets[event.key]) {
    targets[event.key].focus();
    event.preventDefault();
  }
}

function showTrouble(title, lines) {
  const items = lines.map((line) => Object.assign(document.createElement("li"), { textContent: line }));
  // A screen reader would read out an alert each time that it is written.
  if ($("mistakes").textContent !== lines.join("")) {
    $("trouble-title").textContent = title;
    $("mistakes").replaceChildren(...items);
  }
  $("trouble").hidden = !lines.length;
}

/** Follow the domain: parse again when it has been loaded again, and show its mistakes. */
async function watch() {
  try {
    const health = await (await fetch("health")).json();
    $("domain").textContent = health.domain;
    document.title = `${health.domain} · multipar playground`;
    showTrouble("The domain has a mistake, so the last good one is served", health.mistakes);
    if (version !== health.version) update();
    version = health.version;
  } catch {
    showTrouble("No connection", ["The server does not answer. Is multipar serve still running?"]);
    version = null;
  }
  setTimeout(watch, HEALTH_PAUSE);
}

document.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE);
});
document.addEventListener("keydown", move);
watch();
