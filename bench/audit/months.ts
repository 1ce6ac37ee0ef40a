import { Random } from "@/engine/random";
import type { Entry } from "@/plans/grid";
import type { Month } from "@/plans/month";
import { monthEnd } from "@/plans/month/setup/month-dates";
import { TEMPLATES } from "@/plans/month/setup/templates";
import { datesBetween, dayNumber, WEEKDAYS, weekdayOf } from "@/plans/shared/dates";
import { indexes } from "@/plans/shared/lists";
import type { Author } from "@/server/core/actor";
import { storeDraft } from "@/server/drafts/store";
import { insertPlan } from "@/server/plans/revise";
import { storeVersion } from "@/server/publishing/store";

export const RESIDENTS = 200;

/** The emergency template with 200 residents, each on three days a week. One shift in 100 is a stray, to break some rules. */
function drawn(month: string): { problem: Month; entries: Entry[] } {
  const random = new Random(Number(month.replace("-", "")));
  const template = TEMPLATES.find(({ id }) => id === "emergency")!.make({ month, timeZone: "America/Detroit" });
  const dates = datesBetween(`${month}-01`, monthEnd(month));
  const people = indexes(RESIDENTS).map((index) => ({
    ...{ id: `r${index}`, name: `Resident ${index}`, from: dates[0] },
    tags: [index % 5 ? "peds" : "fm", `pgy${1 + (index % 3)}`, index % 3 ? "senior" : "intern"],
    days: { clinic: index % 5 ? [WEEKDAYS[(index + 5) % 7]!] : [] },
  }));
  const requests = people.map(({ id }) => ({ id: `off-${id}`, person: id, from: random.oneOf(dates) }));
  const entries = people.flatMap(({ id: person }, index) =>
    dates.flatMap((period) => {
      const shift = random.chance(0.01) ? random.oneOf(template.shifts!) : template.shifts![(index >> 3) % 7]!;
      return (weekdayOf(dayNumber(period)) - (index % 7) + 7) % 7 < 3 ? { person, period, choice: shift.id } : [];
    }),
  );
  return { problem: { ...template, people, requests, days: { ...template.days, holiday: [dates[3]!] } }, entries };
}

export async function publishMonth(author: Author, month: string): Promise<string> {
  const { problem, entries } = drawn(month);
  return author.db.transaction(async (tx) => {
    const revision = await insertPlan(tx, author, problem);
    const draft = await storeDraft(tx, author, { revision, entries, origin: "import" });
    await storeVersion(tx, author, { draft, revision, cause: "publish", exceptions: [] });
    return revision.planId;
  });
}
