import { names, type Piece } from "../../shared/blanks";
import { fieldsOf, selectorOf, someOf } from "../../shared/references";
import type { Draw } from "../../shared/rule-kind";
import { stepsSchema, type StepWords } from "../../shared/sequences/steps";
import type { YearProblem } from "../schema";
import type { Exception } from "./scope";

/* What the year's kinds share in their references, blanks, starters and samples. */

export const SELECTORS = { who: selectorOf("people"), services: selectorOf("services"), blocks: selectorOf("blocks") };
export const BASE_REFERENCES = { who: SELECTORS.who, except: someOf(fieldsOf<Exception>(SELECTORS)) };
export const SELECTING_REFERENCES = { ...BASE_REFERENCES, ...SELECTORS };

export const WHO = names("people", "who");
export const SERVICES = names("services", "services");
export const BLOCKS = names("blocks", "blocks");
export const EXCEPTION_BLANKS: Piece<string, object>[] = ["for", WHO, "in", BLOCKS];

export const STEPS = stepsSchema('services such as ["nights"]');
export const STEP_WORDS: StepWords = { list: "services", period: "block", choices: "Services", neverOff: true };

export function firstServices({ services = [] }: YearProblem): [string, string] {
  const [first = "", second = first] = services.map(({ id }) => id);
  return [first, second];
}

/** The first resident, service and block. */
export const firstCell = (year: YearProblem): { who: string[]; services: string[]; blocks: string[] } => ({
  who: (year.people ?? []).slice(0, 1).map(({ id }) => id),
  services: [firstServices(year)[0]],
  blocks: [year.blocks[0]!.id],
});

export const sampleSelecting = (draw: Draw): { services?: string[]; blocks?: string[]; weight?: number } => ({
  services: draw.names("services"),
  blocks: draw.names("blocks"),
  weight: draw.weight(),
});
