import { getDb } from "@/db/client";
import { currentUserId } from "@/server/auth/session";
import { downloadResponse } from "@/server/sheets/download";
import { exportDraft } from "@/server/sheets/export";

export async function GET(request: Request, { params }: { params: Promise<{ planId: string }> }): Promise<Response> {
  const [caller, { planId }] = [{ db: getDb(), userId: await currentUserId() }, await params];
  return downloadResponse(() => exportDraft(caller, planId, new URL(request.url).searchParams));
}
