const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 20 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 200 * MEGABYTE;

export const TOO_LARGE = "is larger than 20 MB, the most that can be read";
export const TOO_LARGE_UNPACKED = "unpacks to more than 200 MB, the most that can be read";
