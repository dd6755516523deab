// The conversation, and the answer for what is typed. Users' text becomes only text nodes.
import { outdateSuggestions, showSuggestions } from "./suggestions.js";

const TYPING_PAUSE = 60;
const HEALTH_PAUSE = 1000;
const SLOW = 700;
const PATIENCE = { health: 4000, preview: 30000 };
const MOST_TURNS = 100;
const STORE = "multipar playground 1";
const NO_ANSWER = "The server does not answer. Is multipar serve still running?";
const QUOTED = /("[^"]*"|„[^“”]*[“”]|«[^»]*»|“[^”]*”)/;
const $ = (id) => document.getElementById(id);

let turns = [];
let state = null;
/** Texts that have been said, and still wait for their turn. */
const unanswered = [];
/** What the server has sent for the text as it is now. */
let shown = null;
/** Tells one loading of a domain from any other, also across restarts. */
let loading = null;
let changes = 0;
let isBusy = false;
let typingTimer;
let slowTimer;

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** A message whose quotations keep to themselves, whichever way they are written. */
function message(text) {
  const parts = text.split(QUOTED).map((part, index) => (index % 2 ? element("bdi", "", part) : part));
  return element("bdi", "", ...parts);
}

function context() {
  const written = $("context").value.trim();
  try {
    return written ? JSON.parse(written) : null;
  } catch (error) {
    throw new Error(`The context is not JSON: ${error.message}`);
  }
}

async function ask(route, body) {
  const signal = AbortSignal.timeout(PATIENCE[route]);
  try {
    const response = await fetch(route, { signal, ...(body && { method: "POST", body }) });
    return { run: response.headers.get("Multipar-Run"), ...(await response.json()) };
  } catch {
    throw new Error(NO_ANSWER);
  }
}

async function preview(text) {
  const sent = await ask("preview", JSON.stringify({ text, context: context(), state }));
  if (sent.error) throw new Error(sent.error);
  if (sent.has_lapsed && state) addTurn({ lines: ["The domain has changed, so the conversation starts again."] }, null);
  return sent;
}

/** Take the verdict down at once: it is about another text, or another domain. */
function outdate() {
  changes += 1;
  shown = null;
  showVerdict({});
  outdateSuggestions();
  $("copied").hidden = true;
  document.querySelectorAll("#readings, #actions, #json").forEach((part) => part.classList.add("stale"));
  clearTimeout(slowTimer);
  slowTimer = setTimeout(showVerdict, SLOW, { lines: ["Waiting for the server…"] });
  save();
}

/** Answer what was said, and then show what is typed. One request is under way at a time. */
async function update() {
  if (isBusy) return;
  isBusy = true;
  const asked = changes;
  try {
    while (unanswered.length) await takeTurn();
    const sent = await preview($("text").value);
    if (asked === changes) show(sent);
  } catch (error) {
    if (unanswered.length) $("text").value = [...unanswered.splice(0), $("text").value].join(" ").trim();
    show({ answer: { status: "error" }, turn: { lines: [error.message] } });
  }
  isBusy = false;
  if (asked !== changes) update();
}

async function takeTurn() {
  const [text] = unanswered;
  const sent = await preview(text);
  unanswered.shift();
  addTurn({ text, status: sent.answer?.status, ...sent.turn }, sent.state);
}

function addTurn(turn, next) {
  turns = [...turns, turn].slice(-MOST_TURNS);
  state = next;
  showTurns();
  save();
}

function show(sent) {
  const { answer, turn, readings = "", completions = [], examples = [] } = (shown = sent);
  const isParsed = Boolean(answer?.parses);
  clearTimeout(slowTimer);
  showVerdict({ ...turn, status: answer?.status, level: answer?.level });
  // The server has escaped all that was typed, and the page's policy runs no inline script.
  $("readings").innerHTML = readings;
  $("json").textContent = isParsed ? JSON.stringify(answer, null, 2) : "";
  // The search is that of a sentence by itself, which an answer or a correction is not.
  $("actions").hidden = !isParsed || Boolean(state && !sent.test_case);
  $("copy-case").hidden = $("copy-example").hidden = !sent.test_case;
  document.querySelectorAll(".stale").forEach((part) => part.classList.remove("stale"));
  showSuggestions(completions, examples);
}

function replyParts({ calls = [], lines = [] }) {
  return [...calls.map((call) => element("code", "call", message(call))), ...lines.map((line) => element("span", "line", message(line)))];
}

function showVerdict(turn) {
  $("status").textContent = turn.status ?? "";
  $("status").className = `status ${turn.status ?? ""}`;
  $("level").textContent = turn.level == null ? "" : `level ${turn.level}`;
  $("words").replaceChildren(...replyParts(turn));
}

function showTurns() {
  $("conversation").hidden = !turns.length;
  $("turns").replaceChildren(...turns.map((turn) => {
    const said = turn.text ? [element("p", "said", element("bdi", "", turn.text))] : [];
    const status = turn.status ? [element("span", `status ${turn.status}`, turn.calls.length ? "would call" : turn.status), " "] : [];
    return element("li", "", ...said, element("p", "reply", ...status, ...replyParts(turn)));
  }));
  $("turns").scrollTop = $("turns").scrollHeight;
}

async function copy(field, where) {
  const snippet = shown?.[field];
  if (!snippet) return;
  $("snippet").textContent = snippet;
  $("copied").hidden = false;
  try {
    await navigator.clipboard.writeText(snippet);
    $("copied-note").textContent = `Copied, for ${where}:`;
  } catch {
    // Away from localhost, a page without TLS has no clipboard.
    getSelection().selectAllChildren($("snippet"));
    $("copied-note").textContent = `Copy this, for ${where}:`;
  }
}

function showTrouble(title, lines) {
  // A screen reader would read out an alert each time that it is written.
  if ($("mistakes").textContent !== lines.join("")) {
    $("trouble-title").textContent = title;
    $("mistakes").replaceChildren(...lines.map((line) => element("li", "", line)));
  }
  $("trouble").hidden = !lines.length;
}

/** Follow the domain: parse again when it has been loaded again, and show its mistakes. */
async function watch() {
  try {
    const health = await ask("health");
    if (health.error) throw new Error(health.error);
    $("domain").textContent = health.domain;
    document.title = `${health.domain} · multipar playground`;
    showTrouble("The domain has a mistake, so the last good one is served", health.mistakes);
    if (loading !== `${health.run} ${health.version}`) refresh();
    loading = `${health.run} ${health.version}`;
  } catch (error) {
    showTrouble("No connection", [error.message]);
    if (loading) outdate();
    loading = null;
  }
  setTimeout(watch, HEALTH_PAUSE);
}

function refresh() {
  outdate();
  update();
}

function save() {
  try {
    sessionStorage.setItem(STORE, JSON.stringify({ text: $("text").value, context: $("context").value, turns, state }));
  } catch {
    // With no room or no leave to store, the page works until it is reloaded.
  }
}

function restore() {
  try {
    const saved = JSON.parse(sessionStorage.getItem(STORE));
    ({ turns, state, text: $("text").value, context: $("context").value } = saved);
  } catch {
    return;
  }
  $("settings").open = Boolean($("context").value);
  showNow();
  showTurns();
}

/** The context, or nothing while it is being written. */
function contextSoFar() {
  try {
    return context() ?? {};
  } catch {
    return null;
  }
}

function showNow() {
  const now = contextSoFar()?.now;
  $("now").value = /^\d{4}-\d\d-\d\dT\d\d:\d\d/.exec(now)?.[0] ?? "";
}

$("context").addEventListener("input", showNow);
$("now").addEventListener("input", () => {
  const others = contextSoFar();
  if (others) $("context").value = JSON.stringify({ ...others, now: $("now").value || undefined });
});
document.addEventListener("input", () => {
  outdate();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(update, TYPING_PAUSE);
});
$("say").addEventListener("submit", (event) => {
  event.preventDefault();
  if (!$("text").value.trim()) return;
  unanswered.push($("text").value);
  $("text").value = "";
  $("text").focus();
  refresh();
});
$("restart").addEventListener("click", () => {
  [turns, state] = [[], null];
  showTurns();
  $("text").focus();
  refresh();
});
$("actions").addEventListener("submit", () => {
  $("request").value = JSON.stringify({ text: $("text").value, context: contextSoFar() });
});
$("copy-case").addEventListener("click", () => copy("test_case", "a YAML file of multipar test"));
$("copy-example").addEventListener("click", () => copy("example", "the examples of a command"));
restore();
watch();
