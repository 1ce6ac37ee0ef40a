import type { Tools } from "@/engine/explain/exact";
import { ModelJudge } from "@/engine/explain/model-judge";
import { supplying, type Proof } from "@/engine/explain/proof";
import { hardCore, rowFor } from "@/engine/explain/rows";
import { WarmRelaxation } from "@/engine/explain/warm";
import { BUILT_IN } from "@/engine/model/types";
import type { Compiled, Plan } from "@/plans/planner";
import { sumOf } from "@/plans/shared/lists";
import { capital, listed } from "@/plans/shared/words";
import { shortageOf } from "./arithmetic";
import { limitsInProof, limitsSay } from "./built-in-limits";
import { periodWords, subjects, unique } from "./naming";

/** A plan's open requests as the demands of a judge. */
export interface OpenRequests {
  ids: string[];
  judge: ModelJudge;
  /** Why a conflict's requests clash. */
  why(conflict: readonly number[]): string;
}

/** They last as long as `work`, which must be synchronous. */
export function withOpenRequests<T>(plan: Plan, compiled: Compiled, tools: Tools, work: (open: OpenRequests) => T): T {
  const warm = new WarmRelaxation();
  try {
    return work(openRequests(plan, compiled, tools, warm));
  } finally {
    warm.dispose();
  }
}

function openRequests(plan: Plan, compiled: Compiled, tools: Tools, warm: WarmRelaxation): OpenRequests {
  const { wishes } = compiled.model;
  const model = hardCore(compiled.model);
  const parts = wishes.map(({ id, person, met }) => ({
    rows: [model.rows.push(rowFor(met, { id, person })) - 1],
    spreads: [],
  }));
  const judge = new ModelJudge(model, parts, tools, warm);
  const ids = wishes.map(({ id }) => id);
  const open = new Set(ids);
  const sentences = new Map<Proof, Map<string, string>>();

  function fromProof(proof: Proof): string {
    const limits = limitsInProof(plan, model, proof);
    if (limits.length) return `${limitsSay(limits)}.`;
    const { barred } = judge.demands;
    const barring = proof.sources.map(({ pick }) => judge.demands.barring(pick));
    const supply = supplying(proof, barred);
    const shutOut = proof.sources.filter((source) => !barred[source.pick] && !supply.includes(source));
    // A pick that one of the requests bars needs no rule to explain it.
    const ruledOut = barring.flatMap((rows) => (rows.some((row) => open.has(model.rows[row]!.label.id)) ? [] : rows));
    const labels = [
      ...[...proof.terms.map(({ row }) => row), ...shutOut.map(({ clique }) => clique!), ...ruledOut].map(
        (row) => model.rows[row]!.label,
      ),
      ...proof.spreads.map((spread) => model.spreads[spread]!.label),
    ];
    const rules = unique(labels.map(({ id }) => id)).filter((id) => id !== BUILT_IN && !open.has(id));
    const asked = proof.terms.some(({ row }) => open.has(model.rows[row]!.label.id));
    const known = sentences.get(proof) ?? new Map<string, string>();
    const key = [sumOf(supply.map(({ yields }) => yields)), ...rules].join("\n");
    if (asked || !known.has(key)) {
      const shortage = shortageOf(plan, { ...compiled, model }, proof, barred);
      const given = rules.length ? `, because of ${listed(subjects(plan, rules))}` : "";
      const counting = asked
        ? shortage?.says
        : shortage && `${capital(shortage.needs)}, and with these granted ${shortage.left}${given}`;
      sentences.set(proof, known.set(key, `${counting ?? `No schedule can grant them all${given}`}.`));
    }
    return known.get(key)!;
  }

  return {
    ids,
    judge,
    why(conflict) {
      const proof = judge.proofFor(conflict);
      if (proof) return fromProof(proof);
      const members = new Set(conflict.map((member) => ids[member]));
      const spots = plan.requests.flatMap(({ id, spots }) => (members.has(id) ? spots : []));
      const when = periodWords(plan, unique(spots.map(({ period }) => period)));
      return `With these granted${when && ` ${when}`}, every way to fill the ${plan.words.plan.one} breaks a rule.`;
    },
  };
}
