"use client";
import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { trackName } from "@/plans/month/audit/measures";
import { capital } from "@/plans/shared/words";
import { Badge, Checkbox, IconButton, Scroller } from "../kit";
import { levelName, type Person } from "./person";

interface TableProps {
  people: Person[];
  /** Absent for someone who may only look. */
  editing?: { selected: string[]; onSelect(ids: string[]): void; onEdit(person: Person): void };
}

function Account({ role, invited, email, removedAt }: Person): ReactNode {
  if (role)
    return <Badge mood={role === "resident" ? "good" : "info"}>{role === "resident" ? "Joined" : capital(role)}</Badge>;
  if (removedAt && !invited) return <Badge>Removed</Badge>;
  return invited ? <Badge mood="warn">Invited</Badge> : <Badge>{email ? "Not invited" : "No email"}</Badge>;
}

export function RosterTable({ people, editing }: TableProps): ReactNode {
  const box = (label: string, ids: string[]): ReactNode =>
    editing && (
      <Checkbox
        className="align-middle"
        label={<span className="sr-only">{label}</span>}
        checked={ids.every((id) => editing.selected.includes(id))}
        onChange={({ target }) =>
          editing.onSelect([...editing.selected.filter((id) => !ids.includes(id)), ...(target.checked ? ids : [])])
        }
      />
    );
  return (
    <Scroller label="People">
      <table className="data-table">
        <thead>
          <tr>
            {editing && (
              <th className="w-0 pr-0!">
                {box(
                  "Select everyone",
                  people.map(({ id }) => id),
                )}
              </th>
            )}
            <th>Name</th>
            <th className="max-sm:hidden">Email</th>
            <th>Level</th>
            <th className="max-sm:hidden">Program</th>
            <th>Account</th>
            {editing && <td />}
          </tr>
        </thead>
        <tbody>
          {people.map((person) => (
            <tr key={person.id} className="*:py-1! hover:bg-page">
              {editing && <td className="pr-0!">{box(`Select ${person.name}`, [person.id])}</td>}
              <th>{person.name}</th>
              <td className="text-muted max-sm:hidden">{person.email}</td>
              <td className="whitespace-nowrap">{person.kind === "surgeon" ? "Surgeon" : levelName(person.level)}</td>
              <td className="max-sm:hidden">{person.track && trackName(person.track)}</td>
              <td>
                <Account {...person} />
              </td>
              {editing && (
                <td className="w-0 pl-0!">
                  <IconButton
                    size="sm"
                    icon={Pencil}
                    label={`Edit ${person.name}`}
                    onClick={() => editing.onEdit(person)}
                  />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
