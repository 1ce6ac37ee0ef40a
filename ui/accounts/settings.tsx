"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { z } from "zod";
import { leadDaysField } from "@/plans/accounts";
import { Button, Card, Field, Input, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { ProgramFields, programForm } from "./fields";
import { useForm } from "./use-form";

const schema = programForm.extend({ lead: z.string().transform(parseFloat).pipe(leadDaysField) });

export function Settings({ internLeadDays }: { internLeadDays: number }): ReactNode {
  const { programId, name, timeZone } = useProgram();
  const change = useMutation(useTRPC().members.changeProgram.mutationOptions({ onSuccess: () => toast("Saved") }));
  const form = useForm(schema, { program: name, timeZone, lead: String(internLeadDays) }, (fields) =>
    change.mutate({ programId, name: fields.program, timeZone: fields.timeZone, internLeadDays: fields.lead }),
  );
  return (
    <Card title="Program">
      <form {...form.props}>
        <ProgramFields form={form} />
        <Field label="Interns start this many days before a block" error={form.error("lead")}>
          <Input type="number" min={0} className="w-20" {...form.control("lead")} />
        </Field>
        <Button type="submit" className="self-start" busy={change.isPending}>
          Save
        </Button>
      </form>
    </Card>
  );
}
