export { OwnFrame as default } from "@/ui/resident/own-frame";
