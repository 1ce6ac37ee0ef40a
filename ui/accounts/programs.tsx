"use client";
import { useMutation } from "@tanstack/react-query";
import { ChevronRight, Plus } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { can } from "@/plans/roles";
import type { OwnProgram } from "@/server/accounts/programs";
import { Badge, Button, Dialog, ErrorNote } from "../kit";
import { useTRPC } from "../shell/api";
import { Doorway } from "./doorway";
import { ProgramFields, programForm, useOwnTimeZone } from "./fields";
import { ROLE_WORDS } from "./roles";
import { enter, leave } from "./session";
import { useForm } from "./use-form";

function NewProgram({ onClose }: { onClose(): void }): ReactNode {
  const create = useMutation(
    useTRPC().account.createProgram.mutationOptions({
      meta: { inline: true },
      onSuccess: ({ programId }) => enter(`/p/${programId}/welcome`),
    }),
  );
  const form = useForm(programForm, { program: "", timeZone: useOwnTimeZone() }, ({ program, timeZone }) =>
    create.mutate({ name: program, timeZone }),
  );
  return (
    <Dialog
      title="New program"
      description="It has its own members, roster and plans. You will be its director."
      onClose={onClose}
    >
      <form {...form.props}>
        <ProgramFields form={form} />
        <ErrorNote error={create.error} />
        <Button type="submit" variant="primary" className="self-end" busy={create.isPending || create.isSuccess}>
          Create program
        </Button>
      </form>
    </Dialog>
  );
}

export function Programs({ programs }: { programs: OwnProgram[] }): ReactNode {
  const [creating, setCreating] = useState(false);
  const footer = (
    <>
      <Link href="/account" className="link">
        Your account
      </Link>
      <button type="button" className="link" onClick={() => leave()}>
        Sign out
      </button>
    </>
  );
  if (programs.length === 0) {
    const description = "Ask your chief or program director for an invitation, and open the link in it.";
    return <Doorway title="You are not in any program" description={description} footer={footer} />;
  }
  return (
    <Doorway title="Your programs" footer={footer}>
      <ul className="divide-y overflow-hidden rounded-lg border">
        {programs.map(({ id, name, role }) => (
          <li key={id}>
            <Link
              href={`/p/${id}`}
              prefetch={false}
              className="flex min-h-12 items-center gap-2 px-3 py-2 -outline-offset-2 hover:bg-sunken"
            >
              <span className="min-w-0 flex-1 font-medium">{name}</span>
              <Badge>{ROLE_WORDS[role].name}</Badge>
              <ChevronRight aria-hidden className="size-4 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
      {programs.some(({ role }) => can(role, "manage")) && (
        <Button icon={Plus} onClick={() => setCreating(true)}>
          New program
        </Button>
      )}
      {creating && <NewProgram onClose={() => setCreating(false)} />}
    </Doorway>
  );
}
