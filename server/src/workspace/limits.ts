const MEGABYTE = 1024 * 1024;

/** Each is far above real use. Past one, the file is refused with a message. */
export const LIMITS = {
  fileBytes: 16 * MEGABYTE,
  jarBytes: 256 * MEGABYTE,
  unpackedJarBytes: 64 * MEGABYTE,
  nestingDepth: 200,
  xmlElements: 100_000,
} as const;

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
