/** "a, b or c". It is written out because `Intl.ListFormat` would slow the start of every command. */
export function alternatives(words: readonly string[]): string {
  return words.join(", ").replace(/, (?=[^,]*$)/, " or ");
}
