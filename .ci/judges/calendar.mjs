// Expands a feed with ical.js, and compares it with mdagenda's own calendar views.
//
//   node calendar.mjs FEED.ics ZONE MONTH.json…
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import ICAL from "ical.js";

const [feed, timeZone, ...views] = process.argv.slice(2);
const agendas = views.map((file) => JSON.parse(readFileSync(file, "utf8")));
const months = new Set(agendas.map((agenda) => agenda.today.slice(0, 7)));
const lastMonth = [...months].sort().at(-1);

const ours = agendas
  .flatMap((agenda) => agenda.entries)
  .filter((entry) => entry.date === entry.due && !entry.done)
  .map((entry) => `${entry.due}${entry.time ? ` ${entry.time}` : ""} ${entry.kind === "deadline" ? "Deadline: " : ""}${entry.title}`);

// ical.js finds the instant from the feed's VTIMEZONE, and Node's own zone data reads the clock.
const clock = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
const theirs = [];
for (const component of ICAL.Component.fromString(readFileSync(feed, "utf8")).getAllSubcomponents("vevent")) {
  const event = new ICAL.Event(component);
  assert.ok(component.getFirstSubcomponent("valarm"), `${event.summary} has an alarm`);
  assert.match(component.getFirstPropertyValue("url"), /#L\d+$/);
  const starts = event.iterator();
  for (let start = starts.next(); start && start.toString().slice(0, 7) <= lastMonth; start = starts.next()) {
    const when = start.isDate ? start.toString() : clock.format(start.toUnixTime() * 1000);
    if (months.has(when.slice(0, 7))) theirs.push(`${when} ${event.summary}`);
  }
}

assert.ok(ours.length > 0, "the agenda has entries");
const missing = (wanted, found) => wanted.filter((one) => !found.includes(one));
assert.deepEqual({ onlyInFeed: missing(theirs, ours), onlyInAgenda: missing(ours, theirs) }, { onlyInFeed: [], onlyInAgenda: [] });
assert.equal(theirs.length, ours.length, "nothing is in the feed twice");
console.log(`ok: ${ours.length} occurrences agree in ${timeZone}`);
