import { expect } from "vitest";
import { put, remove } from "@/plans/operations";
import { smallProblem } from "@/plans/published/testing/small-month";
import { addDays, dateAt } from "@/plans/shared/dates";
import { runJobs } from "..";
import { reachable, shiftKey, shiftsOf } from "./world";

/* What people do to a plan before and after it is published. An action returns false when there is nothing to do it to. */

const someDate = ({ random }, month) => addDays(month.from, random.below(10));
const lines = (entries) => entries.map((entry) => `${entry.person} ${shiftKey(entry)}`).sort();

async function change({ chief }, { planId }, make, identities) {
  const { revision, problem } = await chief.plans.get({ planId });
  return chief.plans.change({ planId, base: revision, operations: make(problem), identities });
}

async function importRows({ chief }, { planId }, rows) {
  const text = rows.map((row) => row.map((cell) => `"${cell}"`).join()).join("\n");
  const upload = { planId, files: [{ name: "sheet.csv", base64: Buffer.from(text).toString("base64") }] };
  return chief.sheets.import({ ...upload, base: (await chief.sheets.preview(upload)).base });
}

/** Usually the newest draft, and now and then an older one. */
export async function someDraft({ chief, random }, { planId }) {
  const numbers = (await chief.drafts.list({ planId })).map(({ number }) => number);
  if (!numbers.length) return undefined;
  return chief.drafts.get({ planId, draft: random.chance(0.7) ? Math.max(...numbers) : random.oneOf(numbers) });
}

async function someRequest({ chief, random }, { planId }) {
  return random.oneOf((await chief.plans.get({ planId })).problem.requests ?? []);
}

/** Runs a solve to its end, and holds each draft that it made against the locks and the past. */
async function finish(world, month, runId, base, locked) {
  const { planId } = month;
  await runJobs(world.db, { only: ["run"] });
  const run = await world.chief.runs.get({ planId, runId });
  expect(run.status).toBe("done");
  const isLocked = (entry) => locked.some(({ person, period }) => person === entry.person && period === entry.period);
  const isPast = ({ period }) => period <= dateAt(Date.now(), "America/Detroit");
  for (const draft of run.drafts) {
    const { entries } = await world.chief.drafts.get({ planId, draft });
    const ahead = (entry) => isLocked(entry) && !(month.published && isPast(entry));
    expect(lines(entries.filter(ahead)), "the locked cells").toEqual(lines((base?.entries ?? []).filter(ahead)));
    if (month.published)
      expect(lines(entries.filter(isPast)), "the past").toEqual(lines(month.published.filter(isPast)));
  }
  return run;
}

export const planning = {
  importPeople(world, month) {
    const spelt = (name) => (world.random.chance(0.5) ? name : name.split(" ").reverse().join(", "));
    const rows = world.random.shuffled(world.residents).map(({ name, email }) => [spelt(name), email.toUpperCase()]);
    return importRows(world, month, [["Name", "Email"], ...rows]);
  },

  importRequests(world, month) {
    const rows = [1, 2].map(() => [world.random.oneOf(world.residents).name, someDate(world, month)]);
    return importRows(world, month, [["Name", "From"], ...rows]);
  },

  async importSchedule(world, month) {
    const draft = await someDraft(world, month);
    if (!draft) return false;
    const rows = draft.entries.map(({ person, period, choice }) => [month.residentOf(person).name, period, choice]);
    return importRows(world, month, [["Name", "Date", "Shift"], ...rows]);
  },

  async editPerson(world, month) {
    const { random, chief, programId } = world;
    const mistyped = world.residents.find((one) => !reachable(one));
    const resident = mistyped && random.chance(0.4) ? mistyped : random.oneOf(world.residents);
    const name = `${resident.name.split(" ")[0]} ${random.oneOf(["Lind", "Moreau", "Tanaka", "Osei"])}`;
    const email = resident.address;
    if (random.chance(0.5)) {
      await chief.roster.edit({ programId, id: resident.id, details: { name, email, level: null, track: null } });
    } else {
      const person = month.idOf(resident);
      const edit = ({ people }) => [put("people", { ...people.find(({ id }) => id === person), name, email })];
      // With another name and another email at once, the form asks whether it is still the same person.
      await change(world, month, edit, reachable(resident) ? undefined : { [person]: resident.id });
    }
    // Whoever was told nothing for want of an address starts from what their pages show.
    if (!reachable(resident)) {
      for (const each of world.months)
        resident.believes.set(each.name, new Set(shiftsOf(each, resident).map(shiftKey)));
      for (const { id } of await resident.api.notifications.list({ programId, limit: 1000 })) resident.read.add(id);
    }
    Object.assign(resident, { name, email });
  },

  /** Another service's file has them under a second email. Either record may be the one that is kept. */
  async merge({ chief, programId, random, residents }) {
    const resident = random.oneOf(residents);
    const people = [{ id: "twin", name: resident.name, email: `second.${resident.address}` }];
    const { planId } = await chief.plans.create({ programId, problem: smallProblem({ name: "Elsewhere", people }) });
    const { twin } = (await chief.plans.get({ planId })).roster;
    // A former email is recognised.
    if (twin === resident.id) return false;
    const [keep, drop] = random.shuffled([twin, resident.id]);
    await chief.roster.merge({ programId, keep, drop, email: keep === twin ? "drop" : "keep" });
    resident.id = keep;
    resident.retired = false;
  },

  editRules(world, month) {
    const who = [month.idOf(world.random.oneOf(world.residents))];
    return change(world, month, ({ rules }) => [
      rules.some(({ id }) => id === "off")
        ? remove("rules", "off")
        : put("rules", { id: "off", kind: "forbid", who, days: [someDate(world, month)] }),
    ]);
  },

  async editCells(world, month) {
    const draft = await someDraft(world, month);
    if (!draft) return false;
    const added = {
      person: month.idOf(world.random.oneOf(world.residents)),
      period: someDate(world, month),
      choice: "9a",
    };
    const entries = [...draft.entries.filter((entry) => shiftKey(entry) !== shiftKey(added)), added];
    return world.chief.drafts.saveEdits({ planId: month.planId, parent: draft.number, entries });
  },

  ask(world, month) {
    const resident = world.random.oneOf(world.residents.filter(reachable));
    const working = world.random.oneOf(shiftsOf(month, resident));
    const date = working && world.random.chance(0.5) ? working.period : someDate(world, month);
    return resident.api.timeOff.ask({ planId: month.planId, ask: { periods: [date] } });
  },

  async withdrawRequest(world, month) {
    const request = await someRequest(world, month);
    if (!request) return false;
    return month.residentOf(request.person).api.timeOff.withdraw({ planId: month.planId, id: request.id });
  },

  async decide(world, month) {
    const request = await someRequest(world, month);
    if (!request) return false;
    const previous = request.status ?? "open";
    const status = world.random.oneOf(["granted", "granted", "denied", "open"].filter((one) => one !== previous));
    return world.chief.timeOff.decide({ planId: month.planId, choices: [{ request: request.id, status, previous }] });
  },

  /** As a way out does, or a program that is written against the API. */
  async editRequest(world, month) {
    const request = await someRequest(world, month);
    if (!request) return false;
    const edits = [{ status: "denied" }, { status: "granted" }, { from: someDate(world, month), to: undefined }];
    return change(world, month, () => [
      world.random.chance(0.2)
        ? remove("requests", request.id)
        : put("requests", { ...request, ...world.random.oneOf(edits) }),
    ]);
  },

  async solve(world, month) {
    const { random, chief } = world;
    const base = await someDraft(world, month);
    const locked = base
      ? random
          .shuffled(base.entries)
          .slice(0, random.below(4))
          .map(({ person, period }) => ({ person, period }))
      : [];
    const ask = random.chance(0.8)
      ? { kind: "solve", first: true, near: Boolean(base) && random.chance(0.5) }
      : { kind: "alternatives", count: 1 };
    const { runId } = await chief.runs.start({
      planId: month.planId,
      draft: base?.number,
      locked,
      ask,
      seconds: 2,
      seed: random.below(100),
    });
    let run = await finish(world, month, runId, base, locked);
    // A way out, or Solve for longer: neither is told again what to keep.
    const wayOut = random.oneOf(run.found.diagnosis?.[0]?.waysOut.filter(({ release }) => !release) ?? []);
    if (wayOut) await change(world, month, () => wayOut.operations);
    if (wayOut || random.chance(0.3)) {
      const again = await chief.runs.again({ planId: month.planId, runId });
      run = await finish(world, month, again.runId, base, locked);
    }
    return run.drafts.length > 0;
  },
};
