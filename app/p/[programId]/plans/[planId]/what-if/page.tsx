export { WhatIfPage as default } from "@/ui/planners/rooms/what-if/page";
