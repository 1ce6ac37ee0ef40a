import type { Findings } from "./findings";

/** Each round makes at most this many options by repeating trades, and gives up after this many that fail. */
const MOST_REPEATS = 40;
const MOST_MISSES = 6;
/** The most conflicts listed on the way to a new trade. */
const CONFLICTS = 2;
const TRADES_KEPT = 40;

/**
 * Makes options from options, by granting one denied request and denying others in its place. Finding a trade may
 * need new proofs. Trades in different corners of a plan combine freely, though, at the cost of one schedule each.
 */
export class Trades {
  private known: { back: number[]; instead: number[] }[] = [];

  constructor(
    private readonly findings: Findings,
    private option: number[],
    private readonly random: () => number,
  ) {}

  /** Looks for one new trade, then repeats known ones. It ends when the judge has no answer. */
  explore(): void {
    const { findings, random, option: before } = this;
    const regranted = this.oneOf(before);
    const after = findings.dive({
      price: (member) => (member === regranted ? 1 : random()),
      from: before.filter((member) => member !== regranted),
      conflicts: CONFLICTS,
    });
    if (!after) return;
    findings.addOption((this.option = after));
    const back = before.filter((member) => !after.includes(member));
    const instead = after.filter((member) => !before.includes(member));
    if (back.length && !this.known.some((trade) => `${trade.back};${trade.instead}` === `${back};${instead}`)) {
      this.known = [...this.known.slice(2 - 2 * TRADES_KEPT), { back, instead }, { back: instead, instead: back }];
    }

    for (let made = 0, misses = 0; made < MOST_REPEATS && misses < MOST_MISSES;) {
      const outcome = this.repeat();
      if (outcome === "unknown") return;
      if (outcome === "new") made++;
      else misses++;
    }
  }

  private repeat(): "new" | "nothing" | "unknown" {
    const { findings, option } = this;
    const seeds = this.known
      .filter(({ back, instead }) => back.every((m) => option.includes(m)) && !instead.some((m) => option.includes(m)))
      .map(({ back, instead }) => [...option.filter((member) => !back.includes(member)), ...instead]);
    const from = this.oneOf(seeds.filter((seed) => !findings.hasOption(seed)));
    if (!from) {
      this.option = this.oneOf(seeds) ?? option;
      return "nothing";
    }
    const outcome = findings.tryDenying(from, true);
    if (outcome !== "feasible") return outcome === "unknown" ? outcome : "nothing";
    const next = findings.dive({ price: this.random, from, conflicts: 0 });
    if (!next) return "unknown";
    return findings.addOption((this.option = next)) ? "new" : "nothing";
  }

  private oneOf<T>(items: readonly T[]): T | undefined {
    return items[Math.floor(this.random() * items.length)];
  }
}
