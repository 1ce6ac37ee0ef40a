import type { PlanKind } from "@/plans/problem";

const EXAMPLES = {
  month: () => import("@/examples/month/emergency-january.json"),
  year: () => import("@/examples/year/test-1.json"),
  rooms: () => import("@/examples/rooms/orthopedics.json"),
} satisfies Record<PlanKind, unknown>;

export const EXAMPLE_KINDS = Object.keys(EXAMPLES) as PlanKind[];

/** A generated problem with invented names. */
export const exampleProblem = async (kind: PlanKind): Promise<unknown> => (await EXAMPLES[kind]()).default;
