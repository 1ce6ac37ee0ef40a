"use client";
import { useMutation } from "@tanstack/react-query";
import { Ellipsis, KeyRound, UserRoundX } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Role } from "@/plans/roles";
import { uncapital } from "@/plans/shared/words";
import type { Member } from "@/server/accounts/members";
import { Badge, Button, Dialog, IconButton, Menu, MenuItem, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { LinkToCopy } from "./link-to-copy";
import { ROLE_WORDS, RoleSelect } from "./roles";

function Manage({ userId, name, role, passwords }: Member & { passwords: boolean }): ReactNode {
  const { programId } = useProgram();
  const { members } = useTRPC();
  const [removing, setRemoving] = useState(false);
  const [becoming, setBecoming] = useState<Role>();
  const change = useMutation(
    members.changeRole.mutationOptions({
      onSuccess: (_, to) => toast(`${name} is now a ${to.role}`),
      onSettled: () => setBecoming(undefined),
    }),
  );
  const remove = useMutation(members.remove.mutationOptions({ onSettled: () => setRemoving(false) }));
  const reset = useMutation(members.resetLink.mutationOptions());
  return (
    <>
      <RoleSelect
        aria-label={`Role of ${name}`}
        value={becoming ?? role}
        onChange={({ target }) => setBecoming(target.value as Role)}
      />
      {becoming && (
        <Dialog
          title={`Make ${name} a ${becoming}?`}
          description={`They are a ${role} now. A ${becoming} ${uncapital(ROLE_WORDS[becoming].may)}`}
          onClose={() => setBecoming(undefined)}
          footer={
            <>
              <Button onClick={() => setBecoming(undefined)}>Cancel</Button>
              <Button
                variant="primary"
                busy={change.isPending}
                onClick={() => change.mutate({ programId, userId, role: becoming })}
              >
                Change role
              </Button>
            </>
          }
        />
      )}
      <Menu trigger={<IconButton label={`More for ${name}`} icon={Ellipsis} />}>
        {passwords && (
          <MenuItem icon={KeyRound} onSelect={() => reset.mutate({ programId, userId })}>
            Make a password reset link
          </MenuItem>
        )}
        <MenuItem icon={UserRoundX} onSelect={() => setRemoving(true)}>
          Remove from the program
        </MenuItem>
      </Menu>
      {reset.data && (
        <Dialog
          title={`Reset link for ${name}`}
          description="It works once, for two hours, and is shown only now."
          onClose={reset.reset}
        >
          <LinkToCopy label="Link" url={reset.data.url} />
        </Dialog>
      )}
      {removing && (
        <Dialog
          title={`Remove ${name}?`}
          description="They lose access at once, their calendar links stop and their waiting swaps end. Their shifts, comments and place on the roster stay."
          onClose={() => setRemoving(false)}
          footer={
            <>
              <Button onClick={() => setRemoving(false)}>Cancel</Button>
              <Button variant="danger" busy={remove.isPending} onClick={() => remove.mutate({ programId, userId })}>
                Remove
              </Button>
            </>
          }
        />
      )}
    </>
  );
}

export function MemberRow({ member, passwords }: { member: Member; passwords: boolean }): ReactNode {
  const program = useProgram();
  return (
    <li className="flex items-center gap-2 px-4 py-2.5">
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">
          {member.name} {member.userId === program.user.id && <span className="font-normal text-muted">(you)</span>}
        </p>
        <p className="truncate text-xs text-muted">{member.email}</p>
      </div>
      {program.can("manage") ? (
        <Manage {...member} passwords={passwords} />
      ) : (
        <Badge>{ROLE_WORDS[member.role].name}</Badge>
      )}
    </li>
  );
}
