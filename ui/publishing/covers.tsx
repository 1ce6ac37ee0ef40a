"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { uncapital } from "@/plans/shared/words";
import type { SickCall } from "@/server/swaps/sick-call";
import { Badge, Button, Loaded, Notice, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { PickList } from "../swaps/shift-line";

export function Covers({ call, onDone, onRepair }: { call: SickCall; onDone(): void; onRepair(): void }): ReactNode {
  const trpc = useTRPC();
  const query = useQuery(trpc.publishing.covers.queryOptions({ ...call, until: undefined }));
  const [picked, setPicked] = useState<string>();
  const chosen = query.data?.find((cover) => cover.person === picked);
  const cover = useMutation(
    trpc.publishing.cover.mutationOptions({
      onSuccess({ version }) {
        toast(`Covered, and published as version ${version}.`);
        onDone();
      },
    }),
  );
  return (
    <Loaded query={query}>
      {(covers) =>
        covers.length ? (
          <>
            <PickList
              legend={
                covers[0]?.backup ? "Who can cover: backup first, then the fairest" : "Who can cover, fairest first"
              }
              options={covers}
              keyOf={(one) => one.person}
              chosen={picked}
              onChoose={(one) => setPicked(one.person)}
            >
              {(one) => (
                <span className="min-w-0">
                  <span className="mr-2 font-medium">{one.name}</span>
                  {one.backup && <Badge mood="info">On backup</Badge>}
                  {one === covers.find(({ backup }) => !backup) && <Badge mood="good">Fairest</Badge>}
                  {one.month && <span className="block text-xs text-muted">On {one.month}</span>}
                  <span className="block text-xs text-muted">
                    Has{" "}
                    {one.load
                      .map(({ name, has, share }) => `${has} ${uncapital(name)} (fair share ${share.toFixed(1)})`)
                      .join(", ")}
                  </span>
                  {one.cautions.map((caution) => (
                    <span key={caution} className="block text-xs text-warn">
                      {caution}
                    </span>
                  ))}
                </span>
              )}
            </PickList>
            <Button
              variant="primary"
              disabled={!chosen}
              busy={cover.isPending}
              onClick={() => chosen && cover.mutate({ ...call, by: chosen.person })}
            >
              {chosen ? `Give it to ${chosen.name} and publish` : "Choose who covers"}
            </Button>
          </>
        ) : (
          <Notice
            mood="warn"
            title="Nobody can simply take it"
            actions={
              <Button size="sm" onClick={onRepair}>
                Try a repair
              </Button>
            }
          >
            Each would break a rule. A repair moves other shifts to make room.
          </Notice>
        )
      }
    </Loaded>
  );
}
