import { groupBy } from "@/plans/shared/lists";
import { listed } from "@/plans/shared/words";
import { nameKey } from "./person-name";
import type { Row } from "./row";
import type { ImportRun } from "./run";

/** Who a row turned out to be. With no `record` they are someone new. */
export interface Settled {
  record?: string;
  /** Their id in the problem, if they are in it. */
  person?: string;
  email: string;
}

const NEW = "!new";

/**
 * For a row whose name is on the roster with another email, asks whether it is the same person. It gives undefined where
 * there is nothing to ask, and null until there is an answer. `emails` are those of all the rows.
 */
export function secondEmails(
  run: ImportRun,
  emails: readonly (string | undefined)[],
): (row: Row, name: string, email: string | undefined) => Settled | null | undefined {
  const { records = [], links = new Map<string, string>(), mayEdit } = run.options.roster ?? {};
  const [known, written] = [new Set(records.map(({ email }) => email)), new Set(emails)];
  // Whoever has a row under their own email is not another row as well.
  const unlisted = records.filter(({ email }) => email && !written.has(email));
  const byName = groupBy(unlisted, ({ name }) => nameKey(name));
  const inProblem = new Map([...links].toReversed().map(([person, record]) => [record, person]));

  return (row, name, email) => {
    const namesakes = byName.get(nameKey(name));
    if (!email || known.has(email) || !namesakes) return undefined;
    const choices = namesakes.flatMap(({ id, email: theirs }) => {
      const who = namesakes.length > 1 ? `Yes, ${theirs}` : "Yes";
      const same = { record: id, person: inProblem.get(id) };
      const change = { ...same, value: `change:${id}`, label: `${who}: use the new email`, email };
      return [
        ...(mayEdit ? [change] : []),
        { ...same, value: `keep:${id}`, label: `${who}: keep the roster's email`, email: theirs! },
      ];
    });
    const options = [
      ...choices.map(({ value, label }) => ({ value, label })),
      { value: NEW, label: "No: someone else" },
    ];
    const former = namesakes.find(({ formerEmails }) => formerEmails.includes(email));
    const has = listed(namesakes.map((record) => record.email!));
    const key = `email:${name}:${email}`;
    const answer = run.decide(
      {
        ...row.where(),
        key,
        topic: "name",
        written: `${name} (${email})`,
        options: key,
        value: former ? `keep:${former.id}` : null,
        asks: former ? undefined : `${name} is on the roster with ${has}. Is ${email} the same person?`,
      },
      options,
    );
    return answer === null ? null : (choices.find(({ value }) => value === answer) ?? { email });
  };
}
