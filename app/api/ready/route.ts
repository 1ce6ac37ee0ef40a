import { getPool } from "@/db/client";
import { readiness } from "@/server/http/readiness";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const state = await readiness(getPool());
  return Response.json(state, { status: state.status === "ready" ? 200 : 503 });
}
