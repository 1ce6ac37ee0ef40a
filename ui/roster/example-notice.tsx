"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { counted, listed } from "@/plans/shared/words";
import { Button, Dialog, Notice, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import type { Person } from "./person";

/** Offers to clear those whom an example put on the roster. */
export function ExampleNotice({ people }: { people: Person[] }): ReactNode {
  const { programId, can } = useProgram();
  const [asking, setAsking] = useState(false);
  const clear = useMutation(
    useTRPC().roster.clearInvented.mutationOptions({
      onSuccess: () => toast("Cleared from the roster"),
      onSettled: () => setAsking(false),
    }),
  );
  if (!people.length || !can("invite")) return null;
  const count = counted(people.length, { one: "invented person", many: "invented people" });
  const review = (
    <Button size="sm" onClick={() => setAsking(true)}>
      Clear them
    </Button>
  );
  return (
    <>
      <Notice actions={review}>The roster lists {count} from an example.</Notice>
      {asking && (
        <Dialog
          title={`Clear ${count}?`}
          description="They stay in the plans that have them, and are no longer listed, invited or mailed."
          onClose={() => setAsking(false)}
          footer={
            <>
              <Button onClick={() => setAsking(false)}>Cancel</Button>
              <Button variant="primary" busy={clear.isPending} onClick={() => clear.mutate({ programId })}>
                Clear
              </Button>
            </>
          }
        >
          <p>
            {listed(
              people.map(({ name }) => name),
              "and",
              200,
            )}
            .
          </p>
        </Dialog>
      )}
    </>
  );
}
