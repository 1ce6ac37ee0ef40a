import * as audit from "./audit";
import * as meeting from "./meeting";
import * as published from "./published";
import * as rooms from "./rooms";
import * as setup from "./setup";
import type { Demo } from "./step";
import * as timeOff from "./time-off";
import * as year from "./year";

/** Fills a new program so that it shows every feature. All its names are invented. */
export async function seedDemo(demo: Demo): Promise<void> {
  for (const step of [published, audit, meeting, timeOff, setup, year, rooms]) await step.seed(demo);
}
