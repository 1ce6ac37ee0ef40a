export { Compare as default } from "@/ui/compare/compare";
