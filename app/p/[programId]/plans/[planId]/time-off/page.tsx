export { RequestsTab as default } from "@/ui/time-off/requests-tab";
