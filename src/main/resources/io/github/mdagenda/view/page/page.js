"use strict";
// Builds the month grid from the list, and filters both. Days are ISO strings, counted in UTC.
const CHIPS_PER_DAY = 3;
const FACETS = ["label", "assignee", "repository"];
const STEPS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

const byId = (id) => document.getElementById(id);
const form = byId("filters");
const grid = document.querySelector("#month tbody");
const today = byId("page").dataset.today;
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const values = (row, name) => row.dataset[name]?.split("\t") ?? [];
const entries = [...document.querySelectorAll(".entry")].map((row) => ({
  row,
  days: values(row, "days"),
  text: fold(`${row.querySelector(".title").textContent} ${row.querySelector(".about").textContent}`),
  listedDay: row.querySelector(".day").textContent,
}));

let cursor = today; // The grid's one tab stop. Its month is the one shown.
let chosen = ""; // The day that the list is narrowed to, if any.
let matching = entries;

const toDate = (day) => new Date(`${day}T00:00Z`);
const toDay = (date) => date.toISOString().slice(0, 10);
const plusDays = (day, count) => toDay(new Date(toDate(day).getTime() + count * 86400000));
const spell = (day, parts) => toDate(day).toLocaleDateString("en-GB", { ...parts, timeZone: "UTC" });
const shortDay = (day) => spell(day, { weekday: "short", day: "numeric", month: "short" }).replace(",", "");
const amount = (count) => `${count} ${count === 1 ? "entry" : "entries"}`;

function plusMonths(day, count) {
  const date = toDate(day);
  date.setUTCMonth(date.getUTCMonth() + count, Math.min(date.getUTCDate(), 28));
  return toDay(date);
}

function element(tag, className, textContent) {
  return Object.assign(document.createElement(tag), { className, textContent });
}

function dayButton(day) {
  const due = matching.filter((entry) => entry.days.includes(day));
  const button = element("button", "", "");
  button.dataset.day = day;
  button.tabIndex = day === cursor ? 0 : -1;
  button.setAttribute("aria-label", `${spell(day, { dateStyle: "full" })}, ${amount(due.length)}`);
  button.setAttribute("aria-pressed", day === chosen);
  if (day === today) button.setAttribute("aria-current", "date");
  button.append(element("span", "number", toDate(day).getUTCDate()));
  const shown = due.length > CHIPS_PER_DAY ? due.slice(0, CHIPS_PER_DAY - 1) : due;
  for (const { row } of shown) {
    const chip = element("span", `chip ${row.classList[1]}`, row.querySelector(".title").textContent);
    chip.title = chip.textContent;
    button.append(chip);
  }
  if (shown.length < due.length) button.append(element("span", "more", `${due.length - shown.length} more`));
  return button;
}

function drawMonth() {
  const month = cursor.slice(0, 7);
  byId("month-name").textContent = spell(cursor, { month: "long", year: "numeric" });
  grid.replaceChildren();
  let day = plusDays(`${month}-01`, -((toDate(`${month}-01`).getUTCDay() + 6) % 7));
  do {
    const week = grid.insertRow();
    for (let weekday = 0; weekday < 7; weekday++, day = plusDays(day, 1)) {
      const cell = week.insertCell();
      cell.classList.toggle("outside", !day.startsWith(month));
      cell.append(dayButton(day));
    }
  } while (day.startsWith(month));
}

function filter() {
  const wanted = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
  const words = fold(wanted.get("text") ?? "").split(/\s+/);
  matching = entries.filter(
    ({ row, text }) =>
      words.every((word) => text.includes(word)) &&
      FACETS.every((facet) => !wanted.has(facet) || values(row, facet).includes(wanted.get(facet))),
  );
  const listed = new Set(matching.filter((entry) => !chosen || entry.days.includes(chosen)));
  for (const entry of entries) {
    entry.row.hidden = !listed.has(entry);
    // The last row of a repeat also stands for its later days.
    const later = entry.days.indexOf(chosen) > 0;
    entry.row.querySelector(".day").textContent = later ? shortDay(chosen) : entry.listedDay;
  }
  for (const section of document.querySelectorAll("#list section")) {
    section.hidden = !section.querySelector(".entry:not([hidden])");
  }
  byId("nothing").hidden = listed.size > 0;
  byId("count").textContent = amount(listed.size) + (chosen && ` on ${shortDay(chosen)}`);
  drawMonth();
  return wanted;
}

function filterAndRemember() {
  const address = new URL(location);
  address.hash = filter();
  history.replaceState(null, "", address);
}

function restore() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  for (const field of form.querySelectorAll("[name]")) field.value = wanted.get(field.name) ?? "";
  filter();
}

function moveTo(day) {
  cursor = day;
  drawMonth();
}

const focusCursor = () => grid.querySelector('[tabindex="0"]').focus();

form.addEventListener("input", filterAndRemember);
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("reset", (event) => {
  event.preventDefault();
  for (const field of form.querySelectorAll("[name]")) field.value = "";
  chosen = "";
  filterAndRemember();
});
byId("previous").addEventListener("click", () => moveTo(plusMonths(cursor, -1)));
byId("next").addEventListener("click", () => moveTo(plusMonths(cursor, 1)));
byId("current").addEventListener("click", () => moveTo(today));
grid.addEventListener("click", (event) => {
  const day = event.target.closest("button")?.dataset.day;
  if (!day) return;
  cursor = day;
  chosen = chosen === day ? "" : day;
  filter();
  focusCursor();
});
grid.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key in STEPS) moveTo(plusDays(cursor, STEPS[event.key]));
  else if (event.key === "PageUp") moveTo(plusMonths(cursor, -1));
  else if (event.key === "PageDown") moveTo(plusMonths(cursor, 1));
  else return;
  event.preventDefault();
  focusCursor();
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== form.elements.text) {
    event.preventDefault();
    form.elements.text.focus();
  } else if (event.key === "Escape") {
    const inGrid = grid.contains(event.target);
    form.reset();
    if (inGrid) focusCursor();
  }
});
window.addEventListener("hashchange", restore);

form.hidden = byId("month").hidden = false;
restore();
