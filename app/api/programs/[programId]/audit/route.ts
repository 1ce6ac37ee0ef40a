import { getDb } from "@/db/client";
import { exportAudit } from "@/server/audit/export";
import { currentUserId } from "@/server/auth/session";
import { downloadResponse } from "@/server/sheets/download";

export async function GET(request: Request, { params }: { params: Promise<{ programId: string }> }): Promise<Response> {
  const [caller, { programId }] = [{ db: getDb(), userId: await currentUserId() }, await params];
  return downloadResponse(() => exportAudit(caller, programId, new URL(request.url).searchParams));
}
