import { getDb } from "@/db/client";
import { currentUserId } from "@/server/auth/session";
import { downloadProblem } from "@/server/plans/download";
import { downloadResponse } from "@/server/sheets/download";

export async function GET(_request: Request, { params }: { params: Promise<{ planId: string }> }): Promise<Response> {
  const [caller, { planId }] = [{ db: getDb(), userId: await currentUserId() }, await params];
  return downloadResponse(() => downloadProblem(caller, planId));
}
