import type { Outputs } from "../shell/api";

export type Sheet = Outputs["timeOff"]["sheet"];

/** With `person`, someone who schedules is filling in the sheet for them. */
export interface Whose {
  planId: string;
  person?: string;
}

export interface SheetProps {
  sheet: Sheet;
  whose: Whose;
}

export const canChange = ({ sheet, whose }: SheetProps): boolean =>
  whose.person !== undefined || sheet.window.state === "open";

export const crowdOn = ({ crowds }: Sheet, period: string, choice?: string): Sheet["crowds"][number] | undefined =>
  crowds.find((crowd) => crowd.period === period && crowd.choice === choice && crowd.level !== "quiet");
