import { TRPCError } from "@trpc/server";
import { expect, test } from "vitest";
import { stopTheClock } from "./publishing/testing/department";
import { testDb } from "./testing";
import * as invariants from "./testing/model/invariants";
import { living } from "./testing/model/living";
import { planning } from "./testing/model/planning";
import { makeWorld, pass } from "./testing/model/world";

const db = await testDb();
stopTheClock();

const actions = { ...planning, ...living };
const MORE_OFTEN = { solve: 4, publish: 4, ask: 3, decide: 4, offer: 3, accept: 3, approve: 3, wait: 3 };
const DECK = Object.keys(actions).flatMap((name) => Array(MORE_OFTEN[name] ?? 1).fill(name));
const SEEDS = Array.from({ length: Number(process.env.PROPERTY_RUNS ?? 3) }, (_, index) => index + 1);
const done = new Set();

/** Whether it did anything. A refusal is an answer like any other, but a fault of the server's is not. */
async function attempt(action) {
  try {
    return (await action()) !== false;
  } catch (error) {
    if (error instanceof TRPCError && error.code !== "INTERNAL_SERVER_ERROR") return false;
    throw error;
  }
}

test.each(SEEDS)(
  "whatever is done in whatever order, all are told the truth (seed %i)",
  async (seed) => {
    const world = await makeWorld(db, seed);
    const opening = ["solve", "publish"].flatMap((name) => world.months.map((month) => [name, month]));
    const rest = world.random.shuffled([...DECK, ...DECK]).map((name) => [name, world.random.oneOf(world.months)]);
    const steps = [];
    for (const [name, month] of [...opening, ...rest]) {
      steps.push(`${name} (${month.name})`);
      pass(60);
      try {
        if (await attempt(() => actions[name](world, month))) done.add(name);
        else steps.pop();
        for (const holds of Object.values(invariants)) await holds(world);
      } catch (error) {
        error.message += `\nafter: ${steps.join(", ")}`;
        throw error;
      }
    }
  },
  600_000,
);

test("every action took effect at least once", () => expect([...done].sort()).toEqual(Object.keys(actions).sort()));
