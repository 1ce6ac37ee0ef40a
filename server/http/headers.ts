// The web server sets these on every request, over whatever the client sent.

export const addressHeader = "x-roundtable-address";
/** A layout is not told which page it is drawn for. */
export const pathHeader = "x-roundtable-path";
