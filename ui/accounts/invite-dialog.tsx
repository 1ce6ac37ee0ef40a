"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { z } from "zod";
import { emailList } from "@/plans/accounts";
import { can, ROLES, type Role } from "@/plans/roles";
import type { Invited } from "@/server/accounts/invite";
import { Button, Dialog, ErrorNote, Field, Textarea } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { copy, LinkToCopy } from "./link-to-copy";
import { ROLE_WORDS, RoleSelect } from "./roles";
import { useForm } from "./use-form";

const schema = z.object({ emails: emailList, role: z.enum(ROLES) });

export function InvitationLinks({ invited, onClose }: { invited: Invited[]; onClose(): void }): ReactNode {
  const mailed = invited.every((invitation) => invitation.mailed);
  const how = mailed
    ? "Mail is on its way. You can also pass on a link yourself."
    : "This server sends no mail, so pass each link on yourself.";
  return (
    <Dialog
      title="Invited"
      description={`${how} A link works once, and is shown only now.`}
      onClose={onClose}
      footer={
        <>
          {invited.length > 1 && (
            <Button onClick={() => copy(invited.map(({ email, url }) => `${email}\t${url}`).join("\n"))}>
              Copy all
            </Button>
          )}
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        </>
      }
    >
      {invited.map(({ email, url }) => (
        <LinkToCopy key={email} label={`Link for ${email}`} url={url} />
      ))}
    </Dialog>
  );
}

export function InviteDialog({ emails, onClose }: { emails: string[]; onClose(): void }): ReactNode {
  const program = useProgram();
  const invite = useMutation(useTRPC().members.invite.mutationOptions({ meta: { inline: true } }));
  const form = useForm(schema, { emails: emails.join("\n"), role: "resident" }, (fields) =>
    invite.mutate({ programId: program.programId, ...fields }),
  );
  if (invite.data) return <InvitationLinks invited={invite.data} onClose={onClose} />;
  return (
    <Dialog title="Invite people" onClose={onClose}>
      <form {...form.props}>
        <Field
          label="Emails"
          hint="One or many. The email on the roster links a person to their shifts."
          error={form.error("emails")}
        >
          <Textarea rows={4} autoCapitalize="none" spellCheck={false} {...form.control("emails")} />
        </Field>
        <Field label="Role" hint={ROLE_WORDS[form.control("role").value as Role].may}>
          <RoleSelect
            roles={ROLES.filter((role) => program.can("manage") || !can(role, "manage"))}
            {...form.control("role")}
          />
        </Field>
        <ErrorNote error={invite.error} />
        <Button type="submit" variant="primary" className="self-end" busy={invite.isPending}>
          Invite
        </Button>
      </form>
    </Dialog>
  );
}
