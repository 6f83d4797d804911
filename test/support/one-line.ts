/** Matches what `runCommand` gives when the command refuses in one line. */
export const oneLine = (pattern: RegExp) => ({
  code: 1,
  output: expect.stringMatching(new RegExp(`^[^\\n]*${pattern.source}[^\\n]*\\n$`)),
});
