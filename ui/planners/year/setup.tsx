"use client";
import type { ReactNode } from "react";
import { SetupLayout } from "../../setup";
import { ImportButton } from "../../sheets/import-button";
import { Blocks } from "./blocks";
import { Metrics } from "./metrics";
import { Requests } from "./requests";
import { Residents } from "./residents";
import { Rules, rulesIn, type RuleSection } from "./rules";
import { Services } from "./services";
import { useYear } from "./use-year";

export function YearSetup(): ReactNode {
  const { year } = useYear();
  const { people = [], services = [], requests = [], metrics = [], blocks } = year;
  const rules = (id: RuleSection, label: string) => ({
    ...{ id, label },
    count: rulesIn(year, id).length,
    content: <Rules section={id} />,
  });
  const sections = [
    { id: "residents", label: "Residents", count: people.length, attention: !people.length, content: <Residents /> },
    { id: "services", label: "Services", count: services.length, attention: !services.length, content: <Services /> },
    rules("requirements", "Requirements"),
    rules("coverage", "Coverage"),
    rules("rules", "Other rules"),
    { id: "requests", label: "Requests", count: requests.length, content: <Requests /> },
    { id: "metrics", label: "Metrics", count: metrics.length, content: <Metrics /> },
    { id: "blocks", label: "Name and blocks", count: blocks.length, content: <Blocks /> },
  ];
  return <SetupLayout sections={sections} actions={<ImportButton />} />;
}
