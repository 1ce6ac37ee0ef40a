"use client";
import { redirect } from "next/navigation";
import { useProgram } from "@/ui/shell/program";

export default function ProgramHome(): never {
  const program = useProgram();
  redirect(`${program.href}/${program.can("schedule") ? "plans" : "me"}`);
}
