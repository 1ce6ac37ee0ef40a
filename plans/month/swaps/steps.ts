import { hoursOf } from "../../published/times";
import type { Consequence, Move, SwapState } from "./moves";
import { shiftSays, swapSays } from "./words";

export interface Told {
  /** Residents, or all who can approve. */
  to: (string | null)[] | "chiefs";
  title: string;
  lines?: string[];
}

export interface Step {
  changes: Partial<SwapState> & { answer?: string | null; decidedBy?: string | null; version?: number };
  action: string;
  /** For the log. */
  says: string;
  tell: Told[];
}

type NameOf = (person: string) => string;

const quoted = (text: string | null | undefined): string[] => (text ? [`“${text}”`] : []);
const AS_THEY_WERE = "Your shifts stay as they were.";

export function offerStep(
  { fromPerson, toPerson, offeredTo, trade, give, take, note }: SwapState,
  nameOf: NameOf,
): Step {
  const wanted = take
    ? `In return for your ${shiftSays(take)}.`
    : trade
      ? "In return for one of yours."
      : "Nothing in return.";
  const title = `${nameOf(fromPerson)} offers ${toPerson ? "you " : ""}${shiftSays(give)}`;
  return {
    changes: {},
    action: "swap.offer",
    says: `Offered ${shiftSays(give)} to ${toPerson ? nameOf(toPerson) : "all"}`,
    tell: [{ to: offeredTo, title, lines: [`${hoursOf(give.when)}. ${wanted}`, ...quoted(note)] }],
  };
}

/** What a move changes, what the log says of it, and who is told. A new version tells of the shifts that it moves. */
export function stepOf(swap: SwapState, move: Move, nameOf: NameOf): Step {
  const { status, fromPerson, toPerson, give, take } = swap;
  const both = [fromPerson, toPerson];
  const shift = shiftSays(give);
  const terms = (to = toPerson!): string => swapSays(nameOf(fromPerson), nameOf(to), give, take);
  switch (move.kind) {
    case "accept":
      return {
        changes: { status: "accepted", toPerson: move.by },
        action: "swap.accept",
        says: `Accepted a swap: ${terms(move.by)}`,
        tell: [
          {
            to: [fromPerson],
            title: `${nameOf(move.by)} accepted your ${shift}`,
            lines: ["It is yours until a chief approves."],
          },
          { to: "chiefs", title: "A swap waits for approval", lines: [`${terms(move.by)}.`] },
        ],
      };
    case "letThrough":
      return {
        changes: { status: "done", toPerson: move.by, version: move.version },
        action: "swap.accept",
        says: `Accepted a swap: ${terms(move.by)}. It went through as version ${move.version}`,
        tell: [],
      };
    case "decline":
      return {
        ...without(swap, move.by, nameOf),
        action: "swap.decline",
        says: `${status === "accepted" ? "Backed out of" : "Declined"} ${shift}`,
      };
    case "withdraw":
      return {
        changes: { status: "withdrawn" },
        action: "swap.withdraw",
        says: `Withdrew the offer of ${shift}`,
        tell: [{ to: [toPerson], title: `${nameOf(fromPerson)} withdrew the offer of ${shift}` }],
      };
    case "approve":
      return {
        changes: { status: "done", answer: move.answer || null, decidedBy: move.userId, version: move.version },
        action: "swap.approve",
        says: `Approved a swap as version ${move.version}: ${terms()}`,
        tell: move.answer
          ? [{ to: both, title: `The swap of ${shift} was approved`, lines: [...quoted(move.answer), `${terms()}.`] }]
          : [],
      };
    case "refuse":
      return {
        changes: { status: "refused", answer: move.answer || null, decidedBy: move.userId },
        action: "swap.refuse",
        says: `Turned down the swap of ${shift}`,
        tell: [
          { to: both, title: `The swap of ${shift} was not approved`, lines: [...quoted(move.answer), AS_THEY_WERE] },
        ],
      };
    default:
      return consequenceOf(swap, move, nameOf);
  }
}

function consequenceOf(swap: SwapState, move: Consequence, nameOf: NameOf): Step {
  const { status, fromPerson, toPerson, give, take } = swap;
  const both = [fromPerson, toPerson];
  const shift = shiftSays(give);
  const whose = `${nameOf(fromPerson)}'s swap of ${shift}`;
  const terms = (): string => swapSays(nameOf(fromPerson), nameOf(toPerson!), give, take);
  const off = (to: Told["to"], why: string): Pick<Step, "changes" | "tell"> => ({
    changes: { status: "lapsed" },
    tell: [{ to, title: `The swap of ${shift} is off`, lines: [why] }],
  });
  switch (move.kind) {
    case "lapse":
      return { ...off(both, move.why), action: "swap.lapse", says: `Ended ${whose}` };
    case "leave": {
      const { person } = move;
      const ends = person === fromPerson || (person === toPerson && swap.offeredTo.length < 2);
      const others = both.filter((one) => one !== person);
      return {
        ...(ends
          ? off(others, `${nameOf(person)} has left the program. ${AS_THEY_WERE}`)
          : without(swap, person, nameOf)),
        action: "swap.lapse",
        says: ends ? `Ended ${whose}` : `Took ${nameOf(person)} out of ${whose}`,
      };
    }
    case "expire": {
      const title = `The swap of ${shift} ran out of time`;
      const why = status === "accepted" ? "No chief approved it" : "Nobody accepted it";
      const lines = [`${why} before ${take ? "its first" : "the"} shift started.`];
      const tell: Told[] = [{ to: both, title, lines: [...lines, AS_THEY_WERE] }];
      if (status === "accepted")
        tell.push({ to: "chiefs", title, lines: [...lines, `It was that ${terms()}. The schedule did not change.`] });
      return {
        changes: { status: "expired" },
        action: "swap.expire",
        says: `Time ran out on ${whose}`,
        tell: move.quietly ? [] : tell,
      };
    }
    case "close":
      return {
        changes: { status: "withdrawn" },
        action: "swap.close",
        says: `Closed ${nameOf(fromPerson)}'s offer of ${shift} to all`,
        tell: [],
      };
    case "undo":
      return {
        changes: { status: "undone" },
        action: "swap.undo",
        says: `Took back ${whose}, in version ${move.version}`,
        tell: [
          {
            to: both,
            title: `The swap of ${shift} was taken back`,
            lines: ["A chief published a schedule without it. Go by My month."],
          },
        ],
      };
    case "restore":
      return {
        changes: { status: "done" },
        action: "swap.restore",
        says: `Brought back ${whose}, in version ${move.version}`,
        tell: [{ to: both, title: `The swap of ${shift} holds again`, lines: [`${terms()}.`] }],
      };
  }
}

/** A colleague drops out. An offer to all stays open to the others, or opens to them again. */
function without(swap: SwapState, person: string, nameOf: NameOf): Pick<Step, "changes" | "tell"> {
  const { status, fromPerson, toPerson, give } = swap;
  const offeredTo = swap.offeredTo.filter((other) => other !== person);
  const shift = shiftSays(give);
  const dropped = `${nameOf(person)} ${status === "accepted" ? "backed out of" : "declined"} your ${shift}`;
  if (!offeredTo.length) {
    return {
      changes: { status: "declined" },
      tell: [{ to: [fromPerson], title: toPerson ? dropped : `Nobody took your ${shift}` }],
    };
  }
  if (toPerson !== person) return { changes: { offeredTo }, tell: [] };
  const reopened = { ...swap, toPerson: null, offeredTo };
  return {
    changes: { status: "offered", toPerson: null, offeredTo },
    tell: [
      { to: [fromPerson], title: dropped, lines: ["It is open to the others again."] },
      ...offerStep(reopened, nameOf).tell.map((told) => ({ ...told, title: `${told.title} again` })),
    ],
  };
}
