import { formatDecimal, parseDecimalFormat } from "../../engine/text/decimal-format.ts";
import { formatter } from "../../engine/text/format-string.ts";
import { formatByTemplate, parseTemplate, templateReader } from "../../engine/text/number-template.ts";
import { compileRegex } from "../../engine/text/regex.ts";
import { fuzz } from "./harness.ts";

fuzz("Regular expressions", {
  examples: String.raw`
    ^(?<user>[\w.+-]+)@((?:[a-z\d-]+\.)+[a-z]{2,})$
    (?i)\b(\w+)\s+\1\b|(?<n>a)\k<n>\z
    (?x) \d{3} - \d{2,} # a code
    [a-z&&[^aeiou]]++(?>\p{Lu}|\P{IsLatin}|\p{InGreek})*?\Z
    (?<=\G..)(?<!\\)(?=\Q$(\E)(?!\R)
    (?Uiu:é\x41\x{1F34B}\u00e9\0141\cA)?+(?m-s)^\h*\A
  `
    .trim()
    .split(/\n */),
  fragments: ["(?", "(?<", "&&", "\\p{", "\\N{", "{0}", "{2147483647}", "\\9", "[^"],
  run(pattern) {
    // Nested repeats take exponential time on Spark too, so the text is short.
    const regex = compileRegex(pattern);
    return [regex.matches("aé"), regex.split("a1", -1), regex.replace("A\n", `<$${regex.groupCount}>`)];
  },
});

fuzz("Replacement strings", {
  examples: ["$1-${second}\\$ $21"],
  run: (template) => compileRegex("(a)(?<second>b)?").replace("aba", template),
});

const NUMBER = { typeName: "DOUBLE", text: () => "-2.5", double: -2.5, whole: { value: 65n, bits: 32 } };

fuzz("Formats of format_string", {
  examples: ["%-5s|%06d|%,.2f|%%%n", "%2$#x %<c %(e %+10.3G %B"],
  run: (format) => formatter(format)([NUMBER, NUMBER, NUMBER, null]),
});

fuzz("Patterns of format_number", {
  examples: ["#,##0.00;(#)", "'#'0.0E00 ¤", "00.##%"],
  run: (pattern) =>
    [-1234.5, { unscaled: 5n, scale: 3 }].map((each) => formatDecimal(each, parseDecimalFormat(pattern))),
});

fuzz("Formats of to_number", {
  examples: ["S$9,990.00", "MI999G999D9", "0999PR"],
  run(format) {
    const template = parseTemplate(format);
    return templateReader(template)(formatByTemplate({ unscaled: -125n, scale: 1 }, template));
  },
});
