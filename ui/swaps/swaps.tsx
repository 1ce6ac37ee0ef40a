"use client";
import { useQuery } from "@tanstack/react-query";
import { ArrowLeftRight, ChevronRight, Plus, Thermometer } from "lucide-react";
import { useState, type ReactNode } from "react";
import { dateAt } from "@/plans/shared/dates";
import { traitsOf } from "@/plans/traits";
import { Button, Card, cx, Dialog, EmptyState, LinkButton, Loaded, Page } from "../kit";
import { dutyKey } from "../resident/duty-list";
import { COLUMNS } from "../resident/home";
import { useTRPC, type Outputs } from "../shell/api";
import { useProgram } from "../shell/program";
import { Approvals } from "./approvals";
import { OfferDialog } from "./offer-dialog";
import { ShiftLine } from "./shift-line";
import { isLive, needsAnswer, SwapCard } from "./swap-card";

export function Swaps(): ReactNode {
  const program = useProgram();
  const query = useQuery(useTRPC().swaps.own.queryOptions({ programId: program.programId }));
  const [offering, setOffering] = useState(false);
  const chief = program.can("publish");
  const actions = (
    <>
      {chief && <SickCallLink />}
      <Button variant="primary" icon={Plus} onClick={() => setOffering(true)}>
        Offer a shift
      </Button>
    </>
  );
  return (
    <Page title="Swaps" width={chief ? "normal" : "narrow"} actions={actions}>
      <div className={cx(COLUMNS, !chief && "md:grid-cols-1!")}>
        {chief && (
          <div>
            <Approvals />
          </div>
        )}
        <div>
          <Loaded query={query}>{(swaps) => <OwnSwaps swaps={swaps} />}</Loaded>
        </div>
      </div>
      {offering && <ChooseShift onClose={() => setOffering(false)} />}
    </Page>
  );
}

function OwnSwaps({ swaps }: { swaps: Outputs["swaps"]["own"] }): ReactNode {
  if (!swaps.length) {
    return (
      <Card>
        <EmptyState
          icon={ArrowLeftRight}
          title="You have no swaps"
          description="Offer a shift to one colleague or to all, as a trade or a give-away. Offers to you will show here too."
        />
      </Card>
    );
  }
  const groups = {
    "Offered to you": swaps.filter(needsAnswer),
    "Under way": swaps.filter((swap) => isLive(swap) && !needsAnswer(swap)),
    Earlier: swaps.filter((swap) => !isLive(swap)),
  };
  return Object.entries(groups).map(
    ([title, group]) =>
      group.length > 0 && (
        <Card flush key={title} title={title}>
          <ul className="divide-y">
            {group.map((swap) => (
              <SwapCard key={swap.id} swap={swap} />
            ))}
          </ul>
        </Card>
      ),
  );
}

function ChooseShift({ onClose }: { onClose(): void }): ReactNode {
  const query = useQuery(useTRPC().swaps.offerable.queryOptions({ programId: useProgram().programId }));
  const [chosen, setChosen] = useState<Outputs["swaps"]["offerable"][number]>();
  if (chosen) return <OfferDialog shift={chosen} onClose={onClose} />;
  return (
    <Dialog title="Which shift?" onClose={onClose}>
      <Loaded query={query}>
        {(shifts) =>
          shifts.length ? (
            <ul className="divide-y rounded-lg border">
              {shifts.map((shift) => (
                <li key={dutyKey(shift)}>
                  <button
                    type="button"
                    onClick={() => setChosen(shift)}
                    className="flex w-full items-center gap-3 px-3 py-2 hover:bg-page"
                  >
                    <ShiftLine shift={shift} />
                    <ChevronRight aria-hidden className="size-4 text-muted" />
                  </button>
                </li>
              ))}
            </ul>
          ) : (
            <p className="text-muted">You have no published shifts ahead.</p>
          )
        }
      </Loaded>
    </Dialog>
  );
}

/** Leads to the month that is running now. */
function SickCallLink(): ReactNode {
  const { programId, href, timeZone } = useProgram();
  const [today] = useState(() => dateAt(Date.now(), timeZone));
  const plans = useQuery(useTRPC().resident.plans.queryOptions({ programId })).data;
  const month = plans?.find(({ kind, to }) => traitsOf(kind).swaps && to >= today);
  if (!month) return null;
  return (
    <LinkButton icon={Thermometer} href={`${href}/plans/${month.planId}/published`} prefetch={false}>
      Sick call
    </LinkButton>
  );
}
