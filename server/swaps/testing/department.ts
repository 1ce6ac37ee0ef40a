import { makeDepartment, shift } from "../../publishing/testing/department";

/** A department with one published month, and short ways to swap in it. */
export async function swappingDepartment(db, lines, more) {
  const made = await makeDepartment(db);
  const { as, programId, idOf } = made;
  const planId = await made.publish(lines, more);
  const offer = async (from, give, to, rest = {}) => ({
    programId,
    ...(await as[from].swaps.offer({ planId, give: shift(give), to: to && (await idOf(to)), ...rest })),
  });
  const agree = async (from, give, to, rest) => {
    const swap = await offer(from, give, to, rest);
    return { ...swap, ...(await as[to].swaps.accept(swap)) };
  };
  const takers = async (from, give, trade = false) =>
    (await as[from].swaps.takers({ planId, give: shift(give), trade })).colleagues.map(({ name }) => name.slice(0, 3));
  const statuses = async (person) => (await as[person].swaps.own({ programId })).map(({ status }) => status).sort();
  return { ...made, planId, offer, agree, takers, statuses, now: () => made.published(planId) };
}
