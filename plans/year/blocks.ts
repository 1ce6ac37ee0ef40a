import { addDays, dateRange, monthName, shortDate } from "../shared/dates";
import type { Block } from "./schema";

export interface NamedBlock extends Block {
  name: string;
  label: string;
  above: string;
  section: string;
}

const startsMonth = (block: Block): boolean => block.from.endsWith("-01");
const endsMonth = (block: Block): boolean => addDays(block.to, 1).endsWith("-01");
const inOneMonth = (block: Block): boolean => block.from.slice(0, 7) === block.to.slice(0, 7);

/** Names blocks as a program does: "July", "early July", or "Block 3" where they ignore the calendar's months. */
export function nameBlocks(blocks: readonly Block[], blocksPerMonth: number): NamedBlock[] {
  const months = blocks.every((block) => inOneMonth(block) && startsMonth(block) && endsMonth(block));
  const halves = blocks.every((block) => inOneMonth(block) && startsMonth(block) !== endsMonth(block));
  const overAYear = blocks.length > (halves ? 24 : 12);

  return blocks.map((block, index) => {
    const year = block.from.slice(0, 4);
    const short = monthName(block.from).slice(0, 3);
    const month = overAYear ? `${monthName(block.from)} ${year}` : monthName(block.from);
    const named = (name: string, label: string, above: string, section: string): NamedBlock => ({
      ...{ ...block, label, above, section },
      name: block.name || name,
    });
    if (months) return named(month, short, "", year);
    if (halves)
      return named(`${startsMonth(block) ? "early" : "late"} ${month}`, String(+block.from.slice(8)), "", short);
    const part = blocksPerMonth > 1 && blocksPerMonth <= 26 ? String.fromCharCode(65 + (index % blocksPerMonth)) : "";
    const number = `${Math.floor(index / (part ? blocksPerMonth : 1)) + 1}${part}`;
    return named(`Block ${number} (${dateRange(block.from, block.to)})`, number, shortDate(block.from), year);
  });
}
