export const IMBALANCE =
  "Imbalance is the furthest that anyone is from their fair share, rounded down. At 0, everyone is less than one from it.";
