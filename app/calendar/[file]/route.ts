import { getDb } from "@/db/client";
import { serveFeed } from "@/server/feeds/serve";

export async function GET(_request: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  return serveFeed(getDb(), (await params).file);
}
