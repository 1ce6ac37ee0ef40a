"use client";
import { SlidersHorizontal } from "lucide-react";
import { useState, type ReactNode } from "react";
import { facetsOf, sitesOf, type GridView } from "@/plans/review/grid-view";
import { SiteMark } from "../grid/site-mark";
import { Button, Checkbox, Field, Popover, Select, useWorking } from "../kit";
import { useBench } from "./bench";
import { tallyMetrics } from "./tally-table";

const FACETS = { level: "Level", site: "Site", tag: "Tag" };

const toggled = (list: readonly string[], item: string): string[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

/** Which rows the grid shows, in what order, and the tallies at their end. */
export function ViewMenu(): ReactNode {
  const { plan, arrangement } = useBench();
  const [open, setOpen] = useState(false);
  useWorking(open && "you have a menu open");
  const [shown, all] = [arrangement.rows.people.length, plan.grid.people.length];
  const trigger = (
    <Button size="sm" variant={shown < all ? undefined : "quiet"} icon={SlidersHorizontal}>
      View{shown < all && `: ${shown} of ${all}`}
    </Button>
  );
  return (
    <Popover label="View" trigger={trigger} open={open} onOpenChange={setOpen} className="flex w-80 flex-col gap-3">
      <Choices />
    </Popover>
  );
}

function Choices(): ReactNode {
  const { plan, arrangement } = useBench();
  const { view } = arrangement;
  const { only = [] } = view;
  const change = (fields: GridView): void => arrangement.change({ ...view, ...fields });
  const [facets, sites] = [facetsOf(plan.grid.people), sitesOf(plan.grid)];
  const groupings = facets.flatMap(({ id, options }) =>
    id === "tag" ? options.map(({ key, name }) => ({ key, name: `Tag: ${name}` })) : { key: id, name: FACETS[id] },
  );
  const tallies = tallyMetrics(plan, view.tallies).map(({ id }) => id);
  return (
    <>
      {facets.length > 0 && (
        <Field label="Group by">
          <Select value={view.groupBy ?? ""} onChange={({ target }) => change({ groupBy: target.value || undefined })}>
            <option value="">Nothing</option>
            {groupings.map(({ key, name }) => (
              <option key={key} value={key}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {facets.map(({ id, options }) => (
        <Ticks key={id} title={`Only this ${id}`}>
          {options.map(({ key, name }) => (
            <Checkbox
              key={key}
              label={
                <span className="inline-flex items-center gap-1">
                  {id === "site" && <SiteMark site={sites.indexOf(name)} />}
                  {name}
                </span>
              }
              checked={only.includes(key)}
              onChange={() => change({ only: toggled(only, key) })}
            />
          ))}
        </Ticks>
      ))}
      <Ticks title="Tallies">
        {plan.metrics
          .filter(({ people }) => people)
          .map(({ id, name }) => (
            <Checkbox
              key={id}
              label={name}
              checked={tallies.includes(id)}
              onChange={() => change({ tallies: toggled(tallies, id) })}
            />
          ))}
      </Ticks>
      <Button size="sm" className="self-start" onClick={() => arrangement.change({})}>
        Reset
      </Button>
    </>
  );
}

function Ticks({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 text-xs font-medium text-muted">{title}</legend>
      <div className="flex flex-wrap gap-x-4 gap-y-1">{children}</div>
    </fieldset>
  );
}
