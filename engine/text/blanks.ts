const SPACE = 0x20;
const DELETE = 0x7f;

function trimWhile(text: string, isBlank: (code: number) => boolean): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

const isJavaBlank = (code: number): boolean => code <= SPACE;
const isSparkBlank = (code: number): boolean => code <= SPACE || code === DELETE;

/** Java's `String.trim`: spaces and the control characters below them go, and wide spaces stay. */
export const javaTrim = (text: string): string => trimWhile(text, isJavaBlank);

/** What Spark drops from both ends before it reads a whole number, a boolean or a time: the same, and DEL. */
export const trimBlanks = (text: string): string => trimWhile(text, isSparkBlank);
