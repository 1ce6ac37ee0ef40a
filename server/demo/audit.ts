import { Random } from "@/engine/random";
import { toCsv } from "@/files/export/csv";
import { draftSheet } from "@/files/export/draft";
import type { Entry } from "@/plans/grid";
import { openMonth } from "@/plans/month";
import { isRest } from "@/plans/month/rules/rest";
import { addMonths } from "@/plans/month/setup/month-dates";
import { put } from "@/plans/operations";
import type { Breach, Plan } from "@/plans/planner";
import { solvePlan } from "@/solving/solve";
import { prepareAudit } from "../audit/digests";
import { publishedMonths } from "../audit/months";
import type { Actor } from "../core/actor";
import { saveEdits } from "../drafts/save";
import { changePlan } from "../plans/change";
import { createPlan } from "../plans/create";
import { programClock } from "../publishing/clock";
import { currentPublished, type Published } from "../publishing/current";
import { publishDraft } from "../publishing/publish";
import { addPeople } from "../roster/add";
import { retire } from "../roster/people";
import { rosterOf } from "../roster/records";
import { storeImport } from "../sheets/import";
import { departmentMonth } from "./department";
import type { Demo } from "./step";

const IMPORTED_MONTHS = 3;

const asFile = (name: string, text: string) => ({
  files: [{ name, base64: Buffer.from(text).toString("base64") }],
  answers: {},
});

/** Something for each part of the audit: a breach, a waived rule, months from a spreadsheet, and a graduate. */
export async function seed(demo: Demo): Promise<void> {
  const { chief } = demo.actors;
  const { db, programId } = chief;
  const months = await currentPublished(db, programId, { kind: "month" });
  const [breached, waived] = [months.at(-4), months.at(-5)];
  if (breached) await publishShortRest(chief, breached, "Two residents were ill, and nobody else could cover.", false);
  if (waived) await publishShortRest(chief, waived, "Asked for this, to attend a funeral later that week.", true);
  const [first] = await publishedMonths(db, programId);
  for (let back = 1; first && back <= IMPORTED_MONTHS; back++)
    await importMonth(demo, addMonths(first.month, -back), back);

  await addPeople(chief, asFile("Graduates", "Bettina Holloway, bettina.holloway@example.org, PGY-3, PEDS"));
  const graduates = (await rosterOf(db, programId)).filter(({ name }) => name === "Bettina Holloway");
  await retire(
    chief,
    graduates.map(({ id }) => id),
    true,
  );
  await prepareAudit(db, programId);
}

/** A shift handed to someone else, which leaves them too little rest and breaks nothing else. */
function shortRest(plan: Plan, entries: Entry[]): { entries: Entry[]; breaches: Breach[] } | undefined {
  const restRules = new Set(plan.rules.filter(isRest).map(({ id }) => id));
  const before = plan.check(entries).broken.length;
  for (let index = entries.length >> 1; index < entries.length; index++) {
    for (const { person } of entries.slice(index - 7, index)) {
      const changed = entries.with(index, { ...entries[index]!, person });
      const { broken } = plan.check(changed);
      const breaches = broken.filter(({ id }) => restRules.has(id));
      if (breaches.length && broken.length === breaches.length + before) return { entries: changed, breaches };
    }
  }
  return undefined;
}

async function publishShortRest(chief: Actor, month: Published, why: string, waive: boolean): Promise<void> {
  const { planId, revision } = month;
  const found = shortRest(
    revision.plan,
    month.entries.toSorted((a, b) => a.period.localeCompare(b.period)),
  );
  if (!found) return;
  const waived = found.breaches.flatMap(
    ({ id, spots: [spot] }) => revision.plan.waive(id, { ...spot, choice: undefined }) ?? [],
  );
  if (waive) await changePlan(chief, { planId, operations: waived.map((rule) => put("rules", rule)), why });
  const { draft } = await saveEdits(chief, { planId, parent: month.draft, entries: found.entries });
  await publishDraft(chief, { planId, draft, reason: why });
}

/** Stands in for a hand-made month: it keeps the rules, and pays no heed to sleep or fairness. */
async function importMonth({ actors: { chief }, emails }: Demo, month: string, turn: number): Promise<void> {
  const { timeZone } = await programClock(chief.db, chief.programId);
  const drawn = departmentMonth(month, turn, emails.resident, timeZone, new Random(turn));
  // No earlier month staffs the days before the 1st, on which only interns have started.
  const problem = { ...drawn, from: `${month}-01`, pins: [], requests: [] };
  const plan = openMonth(problem);
  const result = await solvePlan(plan, { seconds: 20, seed: turn, first: true });
  if (result.status !== "solved") return;
  const { planId } = await createPlan(chief, JSON.parse(JSON.stringify(problem)));
  await storeImport(chief, {
    planId,
    base: 1,
    ...asFile("the chiefs' old spreadsheet", toCsv(draftSheet(plan, result.entries, "by-person"))),
  });
}
