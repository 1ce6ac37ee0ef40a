"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { counted, listed } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Loaded, Notice, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import type { Person } from "./person";

const PEOPLE = { one: "person", many: "people" };

export function DeleteDialog({ people, onClose }: { people: Person[]; onClose(): void }): ReactNode {
  const { programId } = useProgram();
  const { roster } = useTRPC();
  // Once deleted there is nothing to ask again.
  const query = useQuery(
    roster.uses.queryOptions({ programId, ids: people.map(({ id }) => id) }, { staleTime: "static", gcTime: 0 }),
  );
  const remove = useMutation(
    roster.delete.mutationOptions({
      meta: { inline: true },
      onSuccess(_, { ids }) {
        toast(`Deleted ${counted(ids.length, PEOPLE)}`);
        onClose();
      },
    }),
  );
  const free = query.data?.filter(({ published }) => !published.length) ?? [];
  const isFree = ({ id }: Person): boolean => free.some((use) => use.id === id);
  const namesOf = (some: Person[]): string => listed(some.map(({ name }) => name));
  const [going, staying] = [people.filter(isFree), people.filter((person) => !isFree(person))];
  const plans = [...new Set(free.flatMap((use) => use.plans))].map((name) => `“${name}”`);
  return (
    <Dialog
      title="Delete from the roster?"
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          {going.length > 0 && (
            <Button
              variant="danger"
              busy={remove.isPending}
              onClick={() => remove.mutate({ programId, ids: going.map(({ id }) => id) })}
            >
              Delete {counted(going.length, PEOPLE)}
            </Button>
          )}
        </>
      }
    >
      <Loaded query={query}>
        {() => (
          <>
            {going.length > 0 && (
              <p>
                {namesOf(going)} will be deleted for good.
                {plans.length > 0 &&
                  ` They also leave ${listed(plans)}, with their requests and any rule about them alone.`}
              </p>
            )}
            {staying.length > 0 && (
              <Notice mood="warn">
                {namesOf(staying)} cannot be deleted, having been in a published schedule. Retire or merge them instead.
              </Notice>
            )}
          </>
        )}
      </Loaded>
      <ErrorNote error={remove.error} />
    </Dialog>
  );
}
