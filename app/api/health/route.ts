export const dynamic = "force-dynamic";

/** The process answers. It says nothing of the database, since restarting the server would not mend that. */
export function GET(): Response {
  return Response.json({ status: "ok" });
}
