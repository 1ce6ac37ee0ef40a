import { getDb } from "@/db/client";
import { handleApi } from "@/server/http/trpc";

function handle(request: Request): Promise<Response> {
  return handleApi(getDb(), request);
}

export { handle as GET, handle as POST };
