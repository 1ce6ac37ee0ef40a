import type { TaskList } from "graphile-worker";
import type { Db } from "@/db/types";

export function mailTasks(_db: Db): TaskList {
  return {};
}
