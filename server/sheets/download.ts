import { TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { ZodError } from "zod";

export interface Download {
  /** With its extension. */
  name: string;
  body: Buffer | string;
  /** Without it, text is CSV and bytes are a workbook. */
  type?: string;
}

const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** A plan's name is the user's text: none of it may end the header or name a folder. */
function disposition(name: string): string {
  const safe = name.replace(/[\p{C}"\\/:*?<>|%;]/gu, " ").replace(/\s+/g, " ");
  const short =
    [...safe].length > 120 ? `${[...safe].slice(0, 110).join("")}${safe.slice(safe.lastIndexOf("."))}` : safe;
  const encoded = encodeURIComponent(short).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${short.replace(/[^ -~]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

/** The response of a route that gives a file. A refusal gets its status, and its reason as plain text. */
export async function downloadResponse(make: () => Promise<Download>): Promise<Response> {
  try {
    const { name, body, type = typeof body === "string" ? "text/csv; charset=utf-8" : WORKBOOK } = await make();
    const headers = { "content-type": type, "content-disposition": disposition(name), "cache-control": "no-store" };
    return new Response(typeof body === "string" ? body : new Uint8Array(body), { headers });
  } catch (error) {
    if (error instanceof ZodError) return new Response("That address is not complete.", { status: 400 });
    if (!(error instanceof TRPCError)) throw error;
    return new Response(error.message, { status: getHTTPStatusCodeFromError(error) });
  }
}
