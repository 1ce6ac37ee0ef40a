import type { Selector } from "../problem";
import { describeSelector, splitSelector } from "../shared/names";
import { listed } from "../shared/words";
import { words, type Year } from "./year";

export const whoPhrase = (year: Year, who: Selector | undefined, number: "each" | "all"): string =>
  describeSelector(year.people, who, words.person, number);

/** "NICU", "NICU or PICU", "hard services", "any service except Vacation". */
export function servicesPhrase(year: Year, selector: Selector | undefined): string {
  const phrase = (name: string): string =>
    year.services.isTag(name) ? `${name} services` : year.services.nameOf(name);
  const { plain, less } = splitSelector(selector);
  const start = plain.length ? listed(plain.map(phrase), "or") : "any service";
  return less.length ? `${start} except ${listed(less.map(phrase))}` : start;
}

/** " in July to September", " outside winter blocks"; nothing for the whole year. */
export function blocksPhrase(year: Year, selector: Selector | undefined): string {
  const phrase = (names: string[]): string => {
    const tagged = names.filter(year.blocks.isTag).map((tag) => `${tag} blocks`);
    const named = year.blocks.select(names.filter((name) => !year.blocks.isTag(name)));
    return listed(tagged.length < names.length ? [...tagged, ...blockRuns(year, named)] : tagged);
  };
  const { plain, less } = splitSelector(selector);
  return (plain.length ? ` in ${phrase(plain)}` : "") + (less.length ? ` outside ${phrase(less)}` : "");
}

/** "July to September and May", from blocks in order. */
export const blockList = (year: Year, blocks: readonly number[]): string => listed(blockRuns(year, blocks));

function blockRuns(year: Year, blocks: readonly number[]): string[] {
  const runs: number[][] = [];
  for (const block of blocks) {
    if (runs.at(-1)?.at(-1) === block - 1) runs.at(-1)!.push(block);
    else runs.push([block]);
  }
  return runs.flatMap((run) =>
    run.length > 2 ? `${year.blockName(run[0]!)} to ${year.blockName(run.at(-1)!)}` : run.map(year.blockName),
  );
}
