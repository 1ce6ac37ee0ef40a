"use client";
export { Failed as default } from "@/ui/accounts/failed";
