import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { planners } from "@/plans";
import { settingNames } from "../env";
import { packageRoot } from "../launch/paths";
import { procedures } from "../routers/testing/procedures";
import { routes } from "./routes";

export const surfaceFile = join(packageRoot(), "server/testing/surface.txt");

async function commands() {
  const program = new Command();
  const folder = join(packageRoot(), "cli/commands");
  for (const name of readdirSync(folder).filter((file) => !file.includes(".test."))) {
    (await import(join(folder, name))).register?.(program);
  }
  return program.commands.flatMap((command) => [
    `command ${command.name()}`,
    ...command.options
      .flatMap(({ long, short }) => [long, short].filter(Boolean))
      .map((flag) => `command ${command.name()} ${flag}`),
  ]);
}

/** All that people and their scripts may have come to rely on, one thing to a line. */
export async function currentSurface() {
  const fields = ({ inputs }: { inputs: any[] }) => inputs.flatMap((input) => Object.keys(input.properties ?? {}));
  return [
    ...(await commands()),
    ...settingNames.map((name) => `setting ${name}`),
    ...planners.map(({ format }) => `format ${format}`),
    ...procedures().flatMap((procedure) =>
      [[], ...fields(procedure).map((field) => [field])].map((field) =>
        [procedure.type, procedure.path, ...field].join(" "),
      ),
    ),
    ...routes().map((route) => `route ${route}`),
  ].sort();
}

export function releasedSurface() {
  return readFileSync(surfaceFile, "utf8").split(/\r?\n/).filter(Boolean);
}
