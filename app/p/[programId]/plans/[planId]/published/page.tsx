export { PublishedTab as default } from "@/ui/publishing/published-tab";
