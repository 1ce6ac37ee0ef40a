"use client";
import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { freshId, set } from "@/plans/operations";
import { addDays, dateRange, isDate } from "@/plans/shared/dates";
import { byId } from "@/plans/shared/lists";
import type { Block } from "@/plans/year";
import { withoutNames } from "@/plans/year/setup/names";
import { Button, Card } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { EditDialog, FieldRow, ListEditor, TagsField, TextField } from "../../setup";
import { including, useYear } from "./use-year";

/** The blocks with one changed. A neighbour that touched it still does. */
function adjoining(blocks: readonly Block[], block: Block, was: Block | undefined): Block[] {
  return including(blocks, block).map((other) => {
    if (!was || other === block || !isDate(block.from) || !isDate(block.to)) return other;
    if (addDays(other.to, 1) === was.from) return { ...other, to: addDays(block.from, -1) };
    return addDays(was.to, 1) === other.from ? { ...other, from: addDays(block.to, 1) } : other;
  });
}

export function Blocks(): ReactNode {
  const { plan, year, to } = useYear();
  const { name } = usePlan();
  const [renaming, setRenaming] = useState(false);
  const periods = byId(plan.grid.periods);
  const nameOf = ({ id }: Block): string => periods.get(id)!.name;
  const next = addDays(year.blocks.at(-1)!.to, 1);
  return (
    <>
      <Card
        flush
        title={name}
        actions={
          <Button icon={Pencil} onClick={() => setRenaming(true)}>
            Rename
          </Button>
        }
      />
      <ListEditor<Block>
        list="blocks"
        title="Blocks"
        description="Moving a block's first or last day moves its neighbour's too."
        noun="block"
        items={year.blocks}
        nameOf={nameOf}
        row={(block) => (
          <div className="flex flex-wrap items-baseline gap-x-3">
            {nameOf(block)}
            <span className="text-xs text-muted">
              {[`${dateRange(block.from, block.to)}, ${block.to.slice(0, 4)}`, ...(block.tags ?? [])].join(" · ")}
            </span>
          </div>
        )}
        starters={[
          { label: "New last block", make: () => ({ id: freshId("block"), from: next, to: addDays(next, 27) }) },
        ]}
        saving={(block, was) => to({ ...year, blocks: adjoining(year.blocks, block, was) })}
        removing={({ id }) => to(withoutNames(year, "blocks", [id]))}
        form={({ value, change }) => (
          <>
            <TextField
              label="Name (optional)"
              placeholder={periods.get(value.id)?.name}
              value={value.name}
              onChange={(next) => change({ name: next })}
            />
            <FieldRow>
              <TextField label="First day" type="date" value={value.from} onChange={(from = "") => change({ from })} />
              <TextField label="Last day" type="date" value={value.to} onChange={(last = "") => change({ to: last })} />
            </FieldRow>
            <TagsField
              label="Groups"
              known={year.blocks.flatMap(({ tags }) => tags ?? [])}
              value={value.tags}
              onChange={(tags) => change({ tags })}
            />
          </>
        )}
      />
      {renaming && (
        <EditDialog<{ name?: string }>
          title="Rename the year"
          size="sm"
          initial={{ name }}
          operations={(value) => [set("name", value.name)]}
          onClose={() => setRenaming(false)}
        >
          {({ value, change }) => (
            <TextField label="Name" value={value.name} onChange={(next) => change({ name: next })} />
          )}
        </EditDialog>
      )}
    </>
  );
}
