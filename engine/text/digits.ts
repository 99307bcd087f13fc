import { codePointOf } from "./code-points.ts";

const isDigit = (point: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(point));

/** Java reads the digits of any script, such as `７`. Below U+10000 each script has its ten in a row, apart from the rest. */
export function withAsciiDigits(text: string): string {
  return text.replace(/(?=[\u0080-\uffff])\p{Nd}/gu, (digit) => {
    let value = 0;
    while (isDigit(codePointOf(digit) - value - 1)) value++;
    return String(value);
  });
}
