/** Set well above real use, so that hostile or runaway input is refused quickly. See docs/reference/limits.md. */
export const limits = {
  fileBytes: 32 * 1024 * 1024,
  xmlDepth: 100,
  xmlNodes: 1_000_000,
  xmlAttributes: 1000,
  importDepth: 200,
  expressionDepth: 100,
  valueLength: 16 * 1024 * 1024,
  totalLength: 64 * 1024 * 1024,
  items: 1_000_000,
  reportLength: 192 * 1024 * 1024,
  frameworks: 200,
  jsonDepth: 500,
  globLinks: 10_000,
  regexMilliseconds: 1000,
} as const;
