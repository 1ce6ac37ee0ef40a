export { PlanList as default } from "@/ui/plans/plan-list";
