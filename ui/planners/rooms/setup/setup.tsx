"use client";
import type { ReactNode } from "react";
import { kindOf } from "@/plans/rooms/rules";
import { rulesInTerms } from "@/plans/rooms/setup/terms";
import { SetupLayout } from "../../../setup";
import { ImportButton } from "../../../sheets/import-button";
import { useRooms } from "../use-rooms";
import { Details } from "./details";
import { Preferences } from "./preferences";
import { RoomTypes } from "./room-types";
import { Rules } from "./rules";
import { Surgeons } from "./surgeons";
import { Weights } from "./weights";

export function RoomsSetup(): ReactNode {
  const { problem } = useRooms();
  const { people = [], roomTypes = [], rules = [], requests = [] } = problem;
  const inTerms = rulesInTerms(problem);
  const commitments = rules.filter((rule) => kindOf(rule).section === "commitments");
  const others = rules.filter((rule) => kindOf(rule).section === "rules" && !inTerms.has(rule));
  const idle = people.some(({ works = {} }) => !Object.keys(works).length);
  const sections = [
    { id: "surgeons", label: "Surgeons", count: people.length, attention: idle, content: <Surgeons /> },
    { id: "rooms", label: "Rooms", count: roomTypes.length, attention: !roomTypes.length, content: <RoomTypes /> },
    {
      id: "commitments",
      label: "Commitments",
      count: commitments.length,
      content: <Rules section="commitments" items={commitments} />,
    },
    { id: "rules", label: "Rules", count: others.length, content: <Rules section="rules" items={others} /> },
    { id: "preferences", label: "Preferences", count: requests.length, content: <Preferences /> },
    { id: "weights", label: "Weights", content: <Weights /> },
    { id: "details", label: "Name and hours", content: <Details /> },
  ];
  return <SetupLayout sections={sections} actions={<ImportButton />} />;
}
