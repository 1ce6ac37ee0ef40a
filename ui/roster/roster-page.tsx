"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { GraduationCap, Handshake, Mail, Merge, UserPlus, Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import { firstFew } from "@/plans/changes";
import { InviteDialog } from "../accounts/invite-dialog";
import { Button, Card, EmptyState, Input, Loaded, Page, Segmented, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { AddDialog } from "./add-dialog";
import { DeleteDialog } from "./delete-dialog";
import { Differences } from "./differences";
import { EditDialog } from "./edit-dialog";
import { ExampleNotice } from "./example-notice";
import { HandoverDialog } from "./handover-dialog";
import { MergeDialog } from "./merge-dialog";
import { canBeInvited, levelName, type Person } from "./person";
import { PromoteDialog } from "./promote-dialog";
import { RosterTable } from "./roster-table";

type Open =
  | "add"
  | "promote"
  | "handover"
  | { edit: Person }
  | { invite: string[] }
  | { merge: [Person, Person] }
  | { remove: Person[] };

function People({ people, open }: { people: Person[]; open(dialog: Open): void }): ReactNode {
  const { programId, can } = useProgram();
  const [view, setView] = useState("current");
  const [search, setSearch] = useState("");
  const [selected, setSelected] = useState<string[]>([]);
  const retire = useMutation(
    useTRPC().roster.retire.mutationOptions({
      onSuccess({ warnings }, { retired }) {
        if (warnings.length) toast(`${firstFew(warnings, 3).join(". ")}. Solve and publish again.`, "info");
        else toast(retired ? "Retired, with their history kept" : "Brought back");
      },
    }),
  );
  const lists = {
    current: people.filter(({ retiredAt }) => !retiredAt),
    retired: people.filter(({ retiredAt }) => retiredAt),
  };
  const shown = (view === "current" ? lists.current : lists.retired).filter(({ name, email, level, track }) =>
    [name, email, levelName(level), track].join(" ").toLowerCase().includes(search.trim().toLowerCase()),
  );
  const chosen = shown.filter(({ id }) => selected.includes(id));
  // The two records of one person may not show together: one can be retired, or be spelled otherwise.
  const [one, other, ...more] = people.filter(({ id }) => selected.includes(id));
  // Someone chosen by hand may be invited again, which gives them a new link.
  const invitees = chosen.length
    ? chosen.filter((person) => canBeInvited({ ...person, invited: false, removedAt: null }))
    : shown.filter(canBeInvited);
  const merge = (pair: [Person, Person]): void => {
    setSelected([]);
    open({ merge: pair });
  };
  const views = [
    { value: "current", label: `Current (${lists.current.length})` },
    { value: "retired", label: `Retired (${lists.retired.length})` },
  ];
  return (
    <Card flush>
      <div className="flex flex-wrap items-center gap-2 border-b p-3">
        <Segmented label="Whom to show" value={view} options={views} onChange={(value) => setView(value)} />
        <Input
          type="search"
          aria-label="Search the roster"
          placeholder="Search"
          className="mr-auto w-40"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {one && other && !more.length && (
          <Button icon={Merge} onClick={() => merge([one, other])}>
            Merge
          </Button>
        )}
        {chosen.length > 0 && <Button onClick={() => open({ remove: chosen })}>Delete {chosen.length}</Button>}
        {chosen.length > 0 && (
          <Button
            busy={retire.isPending}
            onClick={() =>
              retire.mutate(
                { programId, ids: chosen.map(({ id }) => id), retired: view === "current" },
                { onSuccess: () => setSelected([]) },
              )
            }
          >
            {view === "current" ? "Retire" : "Bring back"} {chosen.length}
          </Button>
        )}
        {can("invite") && invitees.length > 0 && (
          <Button icon={Mail} onClick={() => open({ invite: invitees.map(({ email }) => email!) })}>
            Invite {invitees.length}
          </Button>
        )}
      </div>
      {shown.length ? (
        <RosterTable
          people={shown}
          editing={can("invite") ? { selected, onSelect: setSelected, onEdit: (edit) => open({ edit }) } : undefined}
        />
      ) : (
        <p className="p-6 text-center text-muted">{search ? "Nobody matches that." : `Nobody is ${view}.`}</p>
      )}
    </Card>
  );
}

export function RosterPage(): ReactNode {
  const { programId, can } = useProgram();
  const query = useQuery(useTRPC().roster.list.queryOptions({ programId }));
  const [dialog, open] = useState<Open>();
  const close = (): void => open(undefined);
  const people = query.data?.people ?? [];
  const current = people.filter(({ retiredAt }) => !retiredAt);
  const inviteNext = (emails: string[]): void => {
    const invite = emails.filter(
      (email) => !people.some((person) => person.email === email && (person.role ?? person.invited)),
    );
    open(invite.length ? { invite } : undefined);
  };
  const add = can("invite") && (
    <Button variant="primary" icon={UserPlus} onClick={() => open("add")}>
      Add people
    </Button>
  );
  const actions = can("invite") && people.length > 0 && (
    <>
      <Button icon={Handshake} onClick={() => open("handover")}>
        Hand over
      </Button>
      <Button icon={GraduationCap} onClick={() => open("promote")}>
        Promote for July
      </Button>
      {add}
    </>
  );
  return (
    <Page title="Roster" description="Everyone the program schedules, from year to year." actions={actions}>
      <ExampleNotice people={people.filter(({ id }) => query.data?.fromExample.includes(id))} />
      <Differences />
      <Loaded query={query}>
        {() =>
          people.length ? (
            <People people={people} open={open} />
          ) : (
            <Card>
              <EmptyState
                icon={Users}
                title="Nobody is on the roster yet"
                description="Add people from a spreadsheet or a list. Anyone in a month joins it by themselves."
              >
                {add}
              </EmptyState>
            </Card>
          )
        }
      </Loaded>
      {dialog === "add" && <AddDialog onClose={close} onAdded={inviteNext} />}
      {dialog === "promote" && (
        <PromoteDialog people={current} promotedAt={query.data?.promotedAt ?? null} onClose={close} />
      )}
      {dialog === "handover" && <HandoverDialog people={current} onClose={close} />}
      {typeof dialog === "object" && (
        <>
          {"edit" in dialog && <EditDialog person={dialog.edit} onClose={close} />}
          {"invite" in dialog && <InviteDialog emails={dialog.invite} onClose={close} />}
          {"merge" in dialog && <MergeDialog pair={dialog.merge} onClose={close} />}
          {"remove" in dialog && <DeleteDialog people={dialog.remove} onClose={close} />}
        </>
      )}
    </Page>
  );
}
