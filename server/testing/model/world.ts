import { vi } from "vitest";
import { Random } from "@/engine/random";
import { smallProblem } from "@/plans/published/testing/small-month";
import { callerFor, makeMember, makeProgram } from "..";

/* A small program, and beside it a plain record of what should be true of it. The names are invented. */

const NAMES = ["Ana Ruiz", "Ben Adler", "Cai Wen", "Dee Okoro", "Eli Novak", "Fay Singh", "Gus Haas"];
const MONTHS = [
  { name: "First block", from: "2027-04-05", to: "2027-04-14", prefix: "" },
  // The same people go by other ids here, as they do in a file from elsewhere.
  { name: "Second block", from: "2027-04-15", to: "2027-04-24", prefix: "r-" },
];
const STARTS = { "7a": "07:00", "9a": "09:00", "11p": "23:00" };

/** Detroit is four hours behind UTC throughout April. */
export const startOf = ({ period, choice }) => Date.parse(`${period}T${STARTS[choice]}:00-04:00`);
export const endOf = (shift) => startOf(shift) + 9 * 3600_000;
export const shiftKey = ({ period, choice }) => `${period} ${choice}`;
export const pass = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);

async function makeResident(db, programId, name, index) {
  const handle = name.slice(0, 3).toLowerCase();
  const address = `${handle}.${programId.slice(0, 8)}@example.org`;
  const api = callerFor(db, (await makeMember(db, programId, "resident", { name, email: address })).id);
  const { url } = await api.resident.createLink({ programId, scope: "mine" });
  return {
    handle,
    name,
    api,
    address,
    /** As the program has it. The last resident's is mistyped until someone corrects it. */
    email: index === NAMES.length - 1 ? `x${address}` : address,
    feed: url.split("/").at(-1),
    id: "",
    retired: false,
    /** The ids of the notices that they have read. */
    read: new Set(),
    /** By month, the shifts that those notices add up to. */
    believes: new Map(MONTHS.map((month) => [month.name, new Set()])),
    /** By month and request, the last word that they had of it. */
    heard: new Map(),
    /** The shifts for which they called in sick. */
    sick: [],
  };
}

export async function makeWorld(db, seed) {
  vi.setSystemTime(new Date("2027-04-02T14:00:00Z"));
  const { programId, as } = await makeProgram(db);
  const residents = [];
  for (const [index, name] of NAMES.entries()) residents.push(await makeResident(db, programId, name, index));
  const months = [];
  for (const { prefix, ...dates } of MONTHS) {
    const problem = smallProblem({
      ...dates,
      people: residents.map(({ handle, name, email }) => ({ id: prefix + handle, name, email })),
      rules: [
        ...smallProblem().rules,
        { id: "staffed", kind: "cover", shifts: ["7a", "11p"], min: 1, max: 1 },
        { id: "extra", kind: "cover", shifts: ["9a"], max: 1 },
      ],
    });
    const { planId } = await as.chief.plans.create({ programId, problem });
    await as.chief.timeOff.setWindow({ planId, open: true });
    const idOf = (resident) => prefix + resident.handle;
    const residentOf = (person) => residents.find((resident) => idOf(resident) === person);
    /** `published` is the entries that should be in force, or null. */
    months.push({ ...dates, planId, idOf, residentOf, published: null });
  }
  const { roster } = await as.chief.plans.get({ planId: months[0].planId });
  for (const resident of residents) resident.id = roster[resident.handle];
  return { db, programId, as, chief: as.chief, residents, months, random: new Random(seed), swaps: [] };
}

export const reachable = (resident) => resident.email === resident.address;

/** What a resident should be working in a month, in order. */
export const shiftsOf = (month, resident) =>
  (month.published ?? [])
    .filter(({ person }) => person === month.idOf(resident))
    .sort((a, b) => startOf(a) - startOf(b));
