import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";

/** What each `bench/<area>/index.ts` exports. `part` is what followed a colon, as in `engine:nrp`. */
interface Area {
  run(options: { full: boolean; part?: string }): Promise<void>;
}

const indexOf = (area: string): URL => new URL(`./${area}/index.ts`, import.meta.url);
const areas = readdirSync(new URL(".", import.meta.url)).filter((name) => existsSync(indexOf(name)));

function refuse(reason: string): never {
  console.error(`${reason}\nUsage: npm run bench -- [area...] [--full]\nAreas: ${areas.join(", ")}`);
  process.exit(2);
}

function readArguments(): { full: boolean; wanted: string[] } {
  try {
    const { values, positionals } = parseArgs({ options: { full: { type: "boolean" } }, allowPositionals: true });
    return { full: values.full ?? false, wanted: positionals.length ? positionals : areas };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { full, wanted } = readArguments();
const unknown = wanted.find((name) => !areas.includes(name.split(":")[0]!));
if (unknown) refuse(`There is no benchmark called "${unknown}".`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? "unknown processor"}`);
for (const name of wanted) {
  const [area, part] = name.split(":");
  console.log(`\n# ${name}\n`);
  try {
    await ((await import(indexOf(area!).href)) as Area).run({ full, part });
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
