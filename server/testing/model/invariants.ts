import { expect } from "vitest";
import { readEvents } from "@/files/calendar/testing/read-events";
import { serveFeed } from "../../feeds/serve";
import { endOf, reachable, shiftKey, shiftsOf, startOf } from "./world";

const dateIn = (text) => `2027-04-${/Apr (\d+)/.exec(text)[1].padStart(2, "0")}`;

function touches(shift, date) {
  const midnight = Date.parse(`${date}T00:00:00-04:00`);
  return startOf(shift) < midnight + 86_400_000 && endOf(shift) > midnight;
}

/** Follows a notice about a schedule, as a resident would who keeps a diary by their mail alone. */
function followSchedule(diary, { title, lines }) {
  if (/ was withdrawn$| is published$/.test(title)) diary.clear();
  for (const line of lines.filter((one) => /^\w+day, Apr \d+: /.test(one))) {
    const [date, says] = [dateIn(line), line.slice(line.indexOf(": ") + 2)];
    const gone = /(?:no longer|instead of) (\S+)/.exec(says)?.[1];
    if (gone) expect(diary.delete(`${date} ${gone}`), `“${line}” is about a shift that they knew of`).toBe(true);
    if (!says.startsWith("no longer")) diary.add(`${date} ${says.split(" ")[0]}`);
  }
}

/** Each line about a request is the last word on the dates that it names. */
function followRequests(heard, { lines }) {
  for (const line of lines) {
    const dates = [...line.matchAll(/Apr \d+/g)].map(([text]) => dateIn(text));
    for (const date of dates) heard.set(date, line);
  }
}

async function readNotices({ programId, months }, resident) {
  const notices = await resident.api.notifications.list({ programId, limit: 20 });
  for (const notice of notices.filter(({ id }) => !resident.read.has(id)).reverse()) {
    resident.read.add(notice.id);
    const month = months.find(({ name }) => notice.title.includes(name));
    if (notice.kind === "published" || notice.kind === "changed")
      followSchedule(resident.believes.get(month.name), notice);
    if (notice.kind === "request") followRequests(resident.heard, notice);
  }
}

export async function everyoneAgreesWithThePublishedVersion(world) {
  const { db, programId, months, residents } = world;
  for (const resident of residents.filter(reachable)) {
    await readNotices(world, resident);
    const shifts = months.flatMap((month) => shiftsOf(month, resident));
    const keys = shifts.map(shiftKey).sort();
    const told = [...resident.believes.values()].flatMap((diary) => [...diary]);
    expect(told.sort(), `${resident.name}'s notices`).toEqual(keys);
    const { duties } = await resident.api.resident.month({ programId, month: "2027-04" });
    expect(duties.map(shiftKey).sort(), `${resident.name}'s page`).toEqual(keys);
    const events = readEvents(await (await serveFeed(db, resident.feed)).text());
    expect(events.map(({ start }) => Date.parse(start)).sort(), `${resident.name}'s calendar`).toEqual(
      shifts.map(startOf).sort(),
    );
  }
  const { parts } = await world.as.director.audit.behind({
    programId,
    from: "2027-04",
    to: "2027-04",
    measure: "shifts",
  });
  const worked = months.flatMap((month) =>
    residents.map((resident) => [month.planId, resident.id, resident.name, shiftsOf(month, resident).length]),
  );
  expect(parts.map(({ planId, person, name, value }) => [planId, person, name, value]).sort(), "the audit").toEqual(
    worked.filter((row) => row[3] > 0).sort(),
  );
}

/** Whoever last heard "Granted" is off then, and their Requests page says the same. */
export async function grantsAreKeptOrTakenBackAloud({ months, residents }) {
  for (const month of months) {
    for (const resident of residents.filter(reachable)) {
      const own = (await resident.api.timeOff.sheet({ planId: month.planId })).requests;
      for (const [date, line] of resident.heard) {
        if (!line.startsWith("Granted") || date < month.from || date > month.to) continue;
        const working = shiftsOf(month, resident).filter((shift) => touches(shift, date));
        expect(working, `${resident.name} last heard “${line}”`).toEqual([]);
        expect(
          own.filter(({ periods }) => periods.includes(date)).map(({ status }) => status),
          `${resident.name} last heard “${line}”`,
        ).toContain("granted");
      }
    }
  }
}

export async function aPersonIsTheSameEverywhere({ chief, programId, months, residents }) {
  const expected = residents.map(({ id, name, email }) => [id, name, email]).sort();
  const { people } = await chief.roster.list({ programId });
  expect(people.map(({ id, name, email }) => [id, name, email]).sort(), "the roster").toEqual(expected);
  for (const { planId, name: plan, published, idOf } of months) {
    const { problem, roster } = await chief.plans.get({ planId });
    expect(problem.people.map(({ id, name, email }) => [roster[id], name, email]).sort(), plan).toEqual(expected);
    expect(residents.map((resident) => roster[idOf(resident)])).toEqual(residents.map(({ id }) => id));
    if (!published) continue;
    const shown = (await chief.resident.schedule({ planId })).people;
    expect(shown.map(({ id, name }) => [id, name]).sort(), `${plan} as published`).toEqual(
      expected.map((row) => row.slice(0, 2)),
    );
  }
}
