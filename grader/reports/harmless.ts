/** As Python writes a character that cannot be printed: `\x1b`. */
export const hexEscape = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;

/** A student's text must not move the cursor, or forge a line of someone else's report. */
export function harmless(text: string): string {
  return text.replaceAll(/\p{Cc}/gu, hexEscape);
}

/** An author's explanation may have several lines, whose breaks `harmless` would spell out. */
export const onOneLine = (message: string): string => message.trim().replaceAll(/\s*\n\s*/g, " ");
