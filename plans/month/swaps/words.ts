import type { OfferedShift } from "../../published/records";
import { longDate } from "../../shared/dates";

type Named = Pick<OfferedShift, "name" | "date">;

/** "11p on Monday, Jan 4". */
export const shiftSays = ({ name, date }: Named): string => `${name} on ${longDate(date)}`;

/** "Ben Adler takes 11p on Monday, Jan 4 from Ana Ruiz, who takes 7a on Friday, Jan 8". */
export function swapSays(from: string, to: string, give: Named, take?: Named | null): string {
  return `${to} takes ${shiftSays(give)} from ${from}${take ? `, who takes ${shiftSays(take)}` : ""}`;
}
