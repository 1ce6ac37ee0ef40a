import NextAuth from "next-auth";
import type { NextRequest } from "next/server";
import { getDb } from "@/db/client";
import { authOptions } from "@/server/auth/options";

function handle(request: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  return NextAuth(request, context, authOptions(getDb()));
}

export { handle as GET, handle as POST };
