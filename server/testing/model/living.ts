import { expect } from "vitest";
import { runJobs } from "..";
import { expireSwaps } from "../../swaps/lapse";
import { someDraft } from "./planning";
import { endOf, pass, reachable, shiftKey, shiftsOf, startOf } from "./world";

/* Publishing, and what happens to a published schedule. Each action brings the record of it up to date by itself. */

const shiftOf = ({ period, choice }) => ({ period, choice });
const coming = (month, resident) => shiftsOf(month, resident).filter((shift) => startOf(shift) > Date.now());

function hand(month, shift, from, to) {
  expect(shiftsOf(month, from).map(shiftKey), `${from.name} has the shift`).toContain(shiftKey(shift));
  expectAvailable(to, shift);
  const moves = (entry) => entry.person === month.idOf(from) && shiftKey(entry) === shiftKey(shift);
  month.published = month.published.map((entry) => (moves(entry) ? { ...entry, person: month.idOf(to) } : entry));
}

function expectAvailable(resident, shift) {
  expect(resident.retired, `${resident.name} has retired`).toBe(false);
  const sickThen = resident.sick.filter((missed) => startOf(missed) < endOf(shift) && startOf(shift) < endOf(missed));
  expect(sickThen, `${resident.name} is out sick`).toEqual([]);
}

/** One of the swaps that residents see in that state. */
async function someSwap({ random, residents, programId }, wanted) {
  for (const resident of random.shuffled(residents.filter(reachable))) {
    const card = random.oneOf((await resident.api.swaps.own({ programId })).filter(wanted));
    if (card) return { resident, card, input: { programId, swapId: card.id } };
  }
}

function someAbsence({ random, residents }, month) {
  const resident = random.oneOf(residents);
  const missed = coming(month, resident).slice(0, 2).map(shiftOf);
  return missed.length ? { resident, missed, call: { planId: month.planId, person: resident.id } } : undefined;
}

export const living = {
  async publish(world, month) {
    const draft = await someDraft(world, month);
    if (!draft) return false;
    await world.chief.publishing.publish({
      planId: month.planId,
      draft: draft.number,
      reason: "Agreed at the meeting",
    });
    month.published = draft.entries;
  },

  async withdraw({ chief }, month) {
    await chief.publishing.withdraw({ planId: month.planId });
    month.published = null;
  },

  async offer({ random, residents }, month) {
    const [from, to] = random.shuffled(residents.filter(reachable));
    const [give, take] = [from, to].map((resident) => random.oneOf(coming(month, resident)));
    if (!give) return false;
    const terms = random.oneOf([{}, { to: to.id }, { to: to.id, take: take && shiftOf(take) }]);
    return from.api.swaps.offer({ planId: month.planId, give: shiftOf(give), ...terms });
  },

  async accept(world) {
    const found = await someSwap(world, ({ status, mine }) => status === "offered" && !mine);
    if (!found) return false;
    await found.resident.api.swaps.accept(found.input);
  },

  async backOut(world) {
    const found = await someSwap(world, ({ status }) => status === "offered" || status === "accepted");
    if (!found) return false;
    const { swaps } = found.resident.api;
    await (found.card.status === "offered" && !found.card.mine ? swaps.decline : swaps.withdraw)(found.input);
  },

  async approve({ chief, programId, random, residents, months }) {
    const swap = random.oneOf((await chief.swaps.waiting({ programId })).swaps);
    if (!swap) return false;
    await chief.swaps.approve({ programId, swapId: swap.id, seen: swap.pins.map(({ key }) => key) });
    const month = months.find(({ planId }) => planId === swap.planId);
    const [from, to] = [
      residents.find(({ id }) => id === swap.from.id),
      residents.find(({ name }) => name === swap.to),
    ];
    hand(month, swap.give, from, to);
    if (swap.take) hand(month, swap.take, to, from);
  },

  async cover(world, month) {
    const absence = someAbsence(world, month);
    if (!absence) return false;
    const { resident, missed, call } = absence;
    const [shift] = missed;
    const covers = await world.chief.publishing.covers({ ...call, shift });
    const offered = covers.map(({ person }) => world.residents.find(({ id }) => id === person));
    for (const one of offered) expectAvailable(one, shift);
    const by = world.random.oneOf(offered);
    if (!by) return false;
    await world.chief.publishing.cover({ ...call, shift, by: by.id });
    hand(month, shift, resident, by);
    resident.sick.push(shift);
  },

  async repair(world, month) {
    const { chief, db } = world;
    const absence = someAbsence(world, month);
    if (!absence) return false;
    const { resident, missed, call } = absence;
    const asked = { ...call, missed, ...(await chief.publishing.startRepair({ ...call, missed })) };
    await runJobs(db, { only: ["run"] });
    if ((await chief.publishing.repair(asked)).status !== "found") return false;
    await chief.publishing.publishRepair(asked);
    resident.sick.push(...missed);

    const { entries } = await chief.resident.schedule({ planId: month.planId });
    const inPlan = (person) => month.idOf(world.residents.find(({ id }) => id === person));
    const [before, after] = [
      month.published,
      entries.map((entry) => ({ ...shiftOf(entry), person: inPlan(entry.person) })),
    ];
    const notIn = (others) => (entry) =>
      !others.some((other) => other.person === entry.person && shiftKey(other) === shiftKey(entry));
    const [added, removed] = [after.filter(notIn(before)), before.filter(notIn(after))];
    expect(
      [...added, ...removed].filter((entry) => startOf(entry) <= Date.now()),
      "the past",
    ).toEqual([]);
    for (const entry of added) expectAvailable(month.residentOf(entry.person), entry);
    month.published = after;
    for (const shift of missed) expect(shiftsOf(month, resident).map(shiftKey)).not.toContain(shiftKey(shift));
  },

  async retire({ chief, programId, random, residents }) {
    const resident = residents.find(({ retired }) => retired) ?? random.oneOf(residents);
    await chief.roster.retire({ programId, ids: [resident.id], retired: !resident.retired });
    resident.retired = !resident.retired;
  },

  async wait({ db, random }) {
    pass(random.between(4, 40) * 3600);
    await expireSwaps(db);
  },
};
