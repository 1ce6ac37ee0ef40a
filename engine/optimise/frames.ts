import type { Model, Sum } from "../model/types";
import type { Aim } from "./aims";
import type { Limits } from "./climber";

/** Sums whose spread is limited, by a pin, by an aim or by both. One window then serves both, and moves as one. */
export interface Frame {
  sums: Sum[];
  /** What the model itself allows. */
  widest: number;
  /** The index of the aim that it belongs to. */
  aim?: number;
}

/** The model's spreads in their order, and then the groups of the aims that are not among them. */
export function framesOf(model: Model, aims: readonly Aim[]): Frame[] {
  const frames = model.spreads.map(({ members, max }): Frame => ({ sums: members.map(({ sum }) => sum), widest: max }));
  aims.forEach((given, aim) => {
    for (const members of given.kind === "spread" ? given.groups : []) {
      const sums = members.map(({ sum }) => sum);
      const same = frames.find(
        (frame) =>
          frame.aim === undefined && frame.sums.length === sums.length && frame.sums.every((sum, i) => sum === sums[i]),
      );
      if (same) same.aim = aim;
      else frames.push({ sums, widest: Infinity, aim });
    }
  });
  return frames;
}

export const widthOf = ({ widest, aim }: Frame, limits: Limits): number =>
  aim === undefined ? widest : Math.min(widest, limits[aim]!);
