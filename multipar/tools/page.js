"use strict";
// Draws the search. Rows are made when their parent is opened, a page at a time, and only ever
// through textContent, so that no text of the sentence or the domain can become markup.

const PAGE = 200;
const OPENED_AT_FIRST = 12;
const DEEPEST = 40;
const { calls, levels, texts } = JSON.parse(document.getElementById("data").textContent);
const mostSteps = levels.reduce((most, level) => Math.max(most, level.steps), 1);
const find = document.getElementById("find");
const fruitful = document.getElementById("fruitful");

const nameOf = (call) => texts[calls[call][0]];
const callerOf = (call) => calls[call][1];
const isReading = ([kind, call]) => kind === "result" && call === 0;
const counted = (count, one, many = `${one}s`) =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.filter((child) => child));
  return made;
}
const span = (className, text) => text && element("span", className, text);

// A collapsible row. `fill` gets the empty container the first time that it is opened.
function fold(className, heading, fill, isOpen) {
  const rows = element("div", "rows");
  const details = element("details", className, element("summary", "", ...heading), rows);
  const fillOnce = () => details.open && !rows.firstChild && fill(rows);
  details.addEventListener("toggle", fillOnce);
  details.open = Boolean(isOpen);
  fillOnce();
  return details;
}

function appendPaged(container, items, draw, start = 0) {
  container.append(...items.slice(start, start + PAGE).map(draw));
  const left = items.length - start - PAGE;
  if (left > 0) {
    const more = element("button", "", `Show more (${left.toLocaleString("en")} left)`);
    more.addEventListener("click", () => {
      more.remove();
      appendPaged(container, items, draw, start + PAGE);
    });
    container.append(more);
  }
}

// The rows of one level by call. A call that only leads to busy ones gets a row for each of them.
function groupByCall(rows) {
  const visits = new Map();
  const visit = (call) => {
    if (!visits.has(call)) visits.set(call, { rows: [], results: 0, isLinked: call === 0 });
    return visits.get(call);
  };
  const link = (call) => {
    for (; !visit(call).isLinked; call = callerOf(call)) {
      visit(call).isLinked = true;
      visit(callerOf(call)).rows.push(["call", callerOf(call), call]);
    }
  };
  for (const row of rows) {
    const [kind, call, detail] = row;
    link(kind === "call" ? detail : call);
    if (kind !== "call") visit(call).rows.push(row);
    if (kind === "result") visit(call).results += 1;
  }
  return visits;
}

function drawBranch([increment, value, repair, level, hasRun], here) {
  const fate = !hasRun ? "never ran" : level > here ? `runs at level ${level}` : "";
  return element("div", hasRun ? "row" : "row never",
    span(increment ? "tag cost" : "tag", `+${increment}`),
    span("repair", texts[repair]), span("", texts[value] || (texts[repair] ? "" : "goes on")), span("tag", fate));
}

function drawCall(view, call, depth) {
  const { rows, results } = view.visits.get(call);
  const heading = [span("", nameOf(call)), results && span("tag result", counted(results, "result"))];
  if (!rows.length) return element("div", "row soft", ...heading, span("tag", "nothing found"));
  const isOpen = view.opened.has(call) && view.room-- > 0;
  return fold(results ? "call" : "call barren", heading, (container) => {
    // Indenting for ever would push a deep recursion off the page.
    if (depth > DEEPEST) container.style.cssText = "margin: 0; padding: 0; border: 0";
    appendPaged(container, rows, (row) => drawRow(view, row, depth + 1));
  }, isOpen);
}

function drawRow(view, [kind, , detail], depth) {
  if (kind === "call") return drawCall(view, detail, depth);
  if (kind === "branch") return drawBranch(detail, view.level);
  if (kind === "hit") {
    return element("div", "row", span("tag hit", "cache hit"), span("", nameOf(detail)));
  }
  if (kind === "result") {
    return element("div", "row", span("tag result", "result"), span("", texts[detail]));
  }
  const never = detail.filter((branch) => !branch[4]).length;
  const size = counted(detail.length, "branch", "branches") + (never ? `, ${never} never ran` : "");
  return fold("split", [span("tag split", "split"), span("soft", size)], (container) =>
    appendPaged(container, detail, (branch) => drawBranch(branch, view.level)));
}

// The rows that the filters let through.
function filtered(rows) {
  const sought = find.value.trim().toLowerCase();
  if (fruitful.checked) {
    const giving = new Set(rows.filter((row) => row[0] === "result").map((row) => row[1]));
    rows = rows.filter(([kind, call, detail]) => giving.has(kind === "call" ? detail : call));
  }
  if (!sought) return rows;
  const has = (text) => texts[text].toLowerCase().includes(sought);
  const inBranch = (branch) => has(branch[1]) || has(branch[2]);
  return rows.filter(([kind, call, detail]) =>
    has(calls[call][0]) ? true
    : kind === "split" ? detail.some(inBranch)
    : kind === "branch" ? inBranch(detail)
    : has(kind === "result" ? detail : calls[detail][0]));
}

function drawLevel({ level, steps, rows: all }, isOpen) {
  const rows = filtered(all);
  const isFiltered = rows !== all;
  if (isFiltered && !rows.length) return null;
  const count = (kind) => rows.filter((row) => row[0] === kind).length;
  const readings = rows.filter(isReading).length;
  const facts = isFiltered ? counted(rows.length, "row")
    : !steps ? `${counted(count("branch"), "branch", "branches")} never ran`
    : [counted(steps, "step"), counted(count("split"), "split"), counted(count("hit"), "cache hit")]
      .join(" · ");
  const bar = element("span", "bar");
  bar.style.setProperty("--share", `${Math.ceil((100 * steps) / mostSteps)}%`);
  const heading = [span("name", `Level ${level}`), bar, span("soft", facts),
    readings && span("tag result", counted(readings, "reading"))];
  return fold(steps ? "level" : "level never", heading, (container) => {
    const visits = groupByCall(rows);
    if (!visits.size) return;
    // Where there is a reading, the calls that led nowhere stay closed.
    const isOpened = (call) => isFiltered || !readings || visits.get(call).results;
    const opened = new Set([...visits.keys()].filter(isOpened));
    const room = find.value.trim() ? PAGE : OPENED_AT_FIRST;
    container.append(drawCall({ level, visits, opened, room }, 0, 0));
  }, isOpen || (isFiltered && rows.length < PAGE));
}

function draw() {
  const decisive = levels.find((level) => level.rows.some(isReading)) ?? levels[0];
  const search = document.getElementById("search");
  search.replaceChildren();
  const shown = levels.map((level) => drawLevel(level, level === decisive)).filter(Boolean);
  search.append(...shown);
  if (!shown.length) search.append(span("soft", "Nothing to show."));
}

document.getElementById("filters").addEventListener("submit", (event) => event.preventDefault());
document.getElementById("filters").addEventListener("input", draw);
draw();
