export { PlanSetup as default } from "@/ui/plan/plan-setup";
