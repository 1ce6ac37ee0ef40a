import type { Knapsack } from "./knapsacks";
import { LEAST_BREACH } from "./rounding-cuts";

/** Knapsacks added up. Only parities matter, so each set is the bits of a big integer, and adding is exclusive or. */
interface Combination {
  /** The fractional pieces whose coefficients are odd. */
  odd: bigint;
  oddRoom: boolean;
  members: bigint;
  /** At least the members' total slack. */
  slack: number;
}

const MOST_SLACK = 1 - 2 * LEAST_BREACH;

/**
 * Zero-half cuts: knapsacks that are full, or nearly, and whose sum has even coefficients and an odd room, can be halved
 * and rounded down. Elimination modulo 2 looks for such sums. `slotOf` gives a knapsack that lets a piece be taken once.
 */
export function parityCuts(
  knapsacks: readonly Knapsack[],
  values: Float64Array,
  slotOf: (piece: number) => Knapsack,
  most: number,
): Knapsack[] {
  const fractional = [...values.keys()].filter((piece) => values[piece]! > 1e-6 && values[piece]! < 1 - 1e-6);
  fractional.sort((a, b) => values[b]! - values[a]!);
  const bitOf = new Map(fractional.map((piece, index) => [piece, 1n << BigInt(index)]));
  const used: Knapsack[] = [];
  let open: Combination[] = [];
  for (const knapsack of knapsacks) {
    const { vars, coefs, room } = knapsack;
    const one = { odd: 0n, oddRoom: room % 2 !== 0, members: 0n, slack: room };
    for (let i = 0; i < vars.length; i++) {
      const value = values[vars[i]!]!;
      if (value <= 1e-6) continue;
      one.slack -= coefs[i]! * value;
      if (coefs[i]! % 2 === 0) continue;
      if (value >= 1 - 1e-6) one.oddRoom = !one.oddRoom;
      else one.odd |= bitOf.get(vars[i]!)!;
    }
    if (one.slack >= MOST_SLACK || (!one.odd && !one.oddRoom)) continue;
    if (!Number.isInteger(room) || !coefs.every(Number.isInteger)) continue;
    open.push({ ...one, members: 1n << BigInt(used.push(knapsack) - 1) });
  }

  const found = new Map<string, { members: bigint; merit: number }>();
  const note = ({ odd, oddRoom, members, slack }: Combination): void => {
    if (!oddRoom) return;
    let lost = slack;
    for (const index of bitsOf(odd)) if ((lost += values[fractional[index]!]!) >= MOST_SLACK) return;
    found.set(members.toString(32), { members, merit: (1 - lost) / Math.sqrt(bitsOf(members).length) });
  };
  open.forEach(note);
  for (const bit of bitOf.values()) {
    const holders = open.filter(({ odd }) => odd & bit);
    const cost = ({ slack, members }: Combination): number => slack + 1e-3 * bitsOf(members).length;
    const pivot = holders.map((one) => ({ one, cost: cost(one) })).sort((a, b) => a.cost - b.cost)[0]?.one;
    if (!pivot) continue;
    for (const one of holders) {
      if (one === pivot) continue;
      one.odd ^= pivot.odd;
      one.members ^= pivot.members;
      one.oddRoom = one.oddRoom !== pivot.oddRoom;
      one.slack += pivot.slack;
      note(one);
    }
    open = open.filter((one) => one !== pivot && one.odd && one.slack < MOST_SLACK);
  }

  const best = [...found.values()].sort((a, b) => b.merit - a.merit);
  const cuts = new Map<string, Knapsack>();
  for (const { members } of best.slice(0, 4 * most)) {
    const cut = halved(
      bitsOf(members).map((index) => used[index]!),
      values,
      slotOf,
    );
    // Cuts that agree on the fractional pieces do the same work here.
    const key = cut.vars
      .filter((piece) => bitOf.has(piece))
      .sort()
      .join();
    if (!cuts.has(key) && cuts.size < most) cuts.set(key, cut);
  }
  return [...cuts.values()];
}

function halved(members: Knapsack[], values: Float64Array, slotOf: (piece: number) => Knapsack): Knapsack {
  const total = new Map<number, number>();
  let room = 0;
  const add = (knapsack: Knapsack): void => {
    knapsack.vars.forEach((piece, i) => total.set(piece, (total.get(piece) ?? 0) + knapsack.coefs[i]!));
    room += knapsack.room;
  };
  members.forEach(add);
  for (const [piece, coef] of [...total]) if (coef % 2 !== 0 && values[piece]! >= 1 - 1e-6) add(slotOf(piece));
  const vars = [...total.keys()].filter((piece) => Math.floor(total.get(piece)! / 2) !== 0);
  return { vars, coefs: vars.map((piece) => Math.floor(total.get(piece)! / 2)), room: Math.floor(room / 2) };
}

function bitsOf(bits: bigint): number[] {
  const digits = bits.toString(2);
  const found: number[] = [];
  for (let at = digits.indexOf("1"); at >= 0; at = digits.indexOf("1", at + 1)) found.push(digits.length - 1 - at);
  return found;
}
