export { Workbench as default } from "@/ui/workbench/workbench";
