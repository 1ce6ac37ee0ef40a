"use client";
import { Building2, LogOut, UserRound } from "lucide-react";
import type { ReactNode } from "react";
import { Menu, MenuItem, MenuSeparator } from "../kit";
import { useProgram } from "../shell/program";
import { ROLE_WORDS } from "./roles";
import { leave } from "./session";

export function AccountMenu(): ReactNode {
  const { user, role } = useProgram();
  const letters = user.name.split(/\s+/).map((word) => [...word][0]);
  const trigger = (
    <button
      type="button"
      aria-label={`Account: ${user.name}`}
      className="grid size-10 place-items-center rounded-full sm:size-8"
    >
      <span
        aria-hidden
        className="grid size-7 place-items-center rounded-full bg-accent-soft text-2xs font-semibold text-accent uppercase"
      >
        {letters[0]}
        {letters.length > 1 && letters.at(-1)}
      </span>
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem icon={UserRound} href="/account" hint={`${ROLE_WORDS[role].name} · ${user.email}`}>
        {user.name}
      </MenuItem>
      <MenuItem icon={Building2} href="/programs">
        Your programs
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={LogOut} onSelect={() => leave()}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
