/** The headings of a month's Add rule list, in order. */
export const TOPICS = {
  staffing: "Who works what",
  time: "Nights, weekends and workload",
  duties: "Conference and clinic",
  plain: "Other rules",
  cases: "Special cases",
};
