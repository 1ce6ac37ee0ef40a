import { emailOf } from "@/plans/people/record";
import type { Outputs } from "../shell/api";

export type Person = Outputs["roster"]["list"]["people"][number];

export const levelName = (level: number | null): string => (level ? `PGY-${level}` : "");
export const canBeInvited = ({ email, role, invited, retiredAt, removedAt }: Person): boolean =>
  Boolean(emailOf({ email })) && !role && !invited && !retiredAt && !removedAt;
