"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { UserRoundPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { ROLES } from "@/plans/roles";
import { Button, Card, Loaded, Notice, Page, timeOf } from "../kit";
import { useTRPC, type Outputs } from "../shell/api";
import { useProgram } from "../shell/program";
import { InvitationLinks, InviteDialog } from "./invite-dialog";
import { MemberRow } from "./member-row";
import { ROLE_WORDS } from "./roles";
import { Settings } from "./settings";

function Invitations({ invitations }: Pick<Outputs["members"]["list"], "invitations">): ReactNode {
  const { programId } = useProgram();
  const { members } = useTRPC();
  const again = useMutation(members.invite.mutationOptions());
  const withdraw = useMutation(members.withdraw.mutationOptions());
  return (
    <Card flush title="Invited, not yet joined">
      <ul className="divide-y">
        {invitations.map(({ id, email, role, expiresAt, expired }) => (
          <li key={id} className="flex flex-wrap items-center gap-2 px-4 py-2.5">
            <div className="min-w-0 flex-1 basis-48">
              <p className="truncate font-medium">{email}</p>
              <p className="text-xs text-muted">
                {ROLE_WORDS[role].name} · {expired ? "expired" : `link works until ${timeOf(expiresAt)}`}
              </p>
            </div>
            <Button disabled={again.isPending} onClick={() => again.mutate({ programId, emails: [email], role })}>
              New link
            </Button>
            <Button variant="quiet" onClick={() => withdraw.mutate({ programId, invitationId: id })}>
              Withdraw
            </Button>
          </li>
        ))}
      </ul>
      {again.data && <InvitationLinks invited={again.data} onClose={again.reset} />}
    </Card>
  );
}

export function Members({ passwords }: { passwords: boolean }): ReactNode {
  const program = useProgram();
  const list = useQuery(useTRPC().members.list.queryOptions({ programId: program.programId }));
  const [inviting, setInviting] = useState<string[] | null>(null);
  const inviteButton = program.can("invite") && (
    <Button variant="primary" icon={UserRoundPlus} onClick={() => setInviting([])}>
      Invite people
    </Button>
  );
  return (
    <Page title="Members" description="Who can sign in to this program, and what they may do." actions={inviteButton}>
      <Loaded query={program.can("invite") ? list : { data: undefined, error: list.error }}>
        {({ members, invitations, uninvited, internLeadDays }) => (
          <div className="grid items-start gap-5 md:grid-cols-[minmax(0,1fr)_20rem]">
            <div className="flex min-w-0 flex-col gap-5">
              {uninvited.length > 0 && (
                <Notice
                  actions={
                    <Button size="sm" onClick={() => setInviting(uninvited)}>
                      Invite them
                    </Button>
                  }
                >
                  {uninvited.length} on the roster {uninvited.length === 1 ? "has" : "have"} not been invited.
                </Notice>
              )}
              <Card flush>
                <ul aria-label="Members" className="divide-y">
                  {members.map((member) => (
                    <MemberRow key={member.userId} member={member} passwords={passwords} />
                  ))}
                </ul>
              </Card>
              {invitations.length > 0 && <Invitations invitations={invitations} />}
            </div>
            <div className="flex min-w-0 flex-col gap-5">
              {program.can("manage") && <Settings internLeadDays={internLeadDays} />}
              <Card title="Roles">
                {ROLES.map((role) => (
                  <p key={role} className="text-muted">
                    <span className="font-medium text-ink">{ROLE_WORDS[role].name}.</span> {ROLE_WORDS[role].may}
                  </p>
                ))}
              </Card>
            </div>
          </div>
        )}
      </Loaded>
      {inviting && <InviteDialog emails={inviting} onClose={() => setInviting(null)} />}
    </Page>
  );
}
