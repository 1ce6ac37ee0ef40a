import type { Board } from "./board";
import { distance, type Flat } from "./flatten";

interface Band {
  /** The board's row for each member, with the constant that the row leaves out. */
  members: { row: number; constant: number }[];
  width: number;
}

/** A spread holds if one band of its width holds every member. The band goes where its members' penalties pull it. */
export class Spreads {
  private readonly bands: Band[];
  private readonly bandOf = new Map<number, Band>();

  constructor(
    flat: Flat,
    private readonly board: Board,
  ) {
    let row = flat.rows.length;
    this.bands = flat.spreads.map(({ members, max }) => ({
      members: members.map(({ constant }) => ({ row: row++, constant })),
      width: max,
    }));
    for (const band of this.bands) for (const member of band.members) this.bandOf.set(member.row, band);
  }

  centreAll(): void {
    for (const band of this.bands) this.place(band);
  }

  /** Infinity switches a spread off. */
  resize(spread: number, width: number): void {
    this.bands[spread]!.width = width;
    this.place(this.bands[spread]!);
  }

  /** Does nothing for a row that is in no spread. */
  centre(row: number): void {
    const band = this.bandOf.get(row);
    if (band) this.place(band);
  }

  private place({ members, width }: Band): void {
    const { board } = this;
    if (width === Infinity) return members.forEach(({ row }) => board.bound(row, -Infinity, Infinity));
    const pull = new Map<number, number>();
    for (const { row, constant } of members) {
      const value = board.value[row]! + constant;
      pull.set(value, (pull.get(value) ?? 0) + board.penalty[row]!);
    }
    let [floor, least] = [0, Infinity];
    for (const candidate of [...pull.keys()].flatMap((value) => [value, value - width])) {
      let total = 0;
      for (const [value, penalty] of pull) total += penalty * distance(value, candidate, candidate + width);
      if (total < least) [floor, least] = [candidate, total];
    }
    for (const { row, constant } of members) board.bound(row, floor - constant, floor + width - constant);
  }
}
