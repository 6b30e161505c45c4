#!/usr/bin/env bash
# ical.js expands the feed to the days and times that the agenda lists.
set -euo pipefail
source .ci/checks.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mdagenda=$PWD/mdagenda
judge=$PWD/.ci/judges/calendar.mjs
cd "$work"

cat >plan.md <<'END'
- [ ] Month's end {<2026-01-31 r1m> agenda}$
- [ ] The 30th, timed {<2026-01-30 09:00 r1m> agenda}$
- [ ] The 29th {<2026-01-29 r1m> agenda}$
- [ ] Quarterly {<2025-11-30 r3m> agenda}$
- [ ] Leap day {<2024-02-29 r1y> agenda}$
- [ ] Working days {<2026-01-03 r1b> **<2026-04-15>** agenda}$
- [ ] Every third working day {<2026-01-07 23:30 r3b> agenda}$
- [ ] Fortnightly; until noon, then \ stop {<2026-01-05 00:15 r2w> **<2026-10-26 12:00>** agenda}$
- [ ] Partly finished {<2026-01-01 r10d> done=2026-02-15 agenda}$
- [ ] 日本語の長い題名は七十五オクテットを超えるので途中で折り返されます 🚀 {<2026-03-29 12:00> agenda}$
- [x] Finished {<2026-02-02> agenda}$
END
cat >plan.org <<'END'
* Overflows as in Emacs
  <2026-01-31 Sat +1m>
* TODO Scheduled
  SCHEDULED: <2026-01-28 Wed +1m>
* TODO Repeating deadline
  DEADLINE: <2026-01-15 Thu 17:00 +2m>
* Meeting
  <2026-01-06 Tue 10:00-11:00 +1w>
END

for month in 2026-{01,02,03,04,05,10,11} 2027-{02,03} 2028-{02,03}; do
  "$mdagenda" --month --now "$month-01" --format json >"$month.json"
done
for zone in UTC Europe/Berlin America/New_York Australia/Lord_Howe Asia/Kolkata; do
  "$mdagenda" --format ics --repo acme/app --timezone "$zone" --now 2026-01-01 >feed.ics
  node "$judge" feed.ics "$zone" ./*.json
done

sed 's/BYMONTHDAY=-1/BYMONTHDAY=31/' feed.ics >wrong.ics
exits 1 "a feed that skips short months is caught" node "$judge" wrong.ics Asia/Kolkata ./*.json
