import type { ComponentProps, ReactNode } from "react";
import { ROLES, type Role } from "@/plans/roles";
import { Select } from "../kit";

export const ROLE_WORDS: Record<Role, { name: string; may: string }> = {
  director: { name: "Director", may: "Does everything, and manages members." },
  chief: { name: "Chief", may: "Does everything on plans, publishes and invites." },
  scheduler: { name: "Scheduler", may: "Edits, solves and comments, but does not publish." },
  resident: {
    name: "Resident",
    may: "Sees what is published, asks for time off and swaps. Surgeons have this role too.",
  },
};

export function RoleSelect({
  roles = ROLES,
  ...rest
}: { roles?: readonly Role[] } & ComponentProps<"select">): ReactNode {
  return (
    <Select {...rest}>
      {roles.map((role) => (
        <option key={role} value={role}>
          {ROLE_WORDS[role].name}
        </option>
      ))}
    </Select>
  );
}
