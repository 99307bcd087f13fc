import { parseCalendarInterval } from "../../engine/time/intervals/parse.ts";
import { patternFormatter, patternParser, type ParserPolicy } from "../../engine/time/patterns.ts";
import { parseDate, parseTimestamp } from "../../engine/time/text.ts";
import { fuzz } from "./harness.ts";

const INSTANTS = [0n, 1_541_300_400_000_123n, -(2n ** 63n), 2n ** 63n - 1n];
const ZONE = "America/Sao_Paulo";

const FRAGMENTS = [..."GyYMLwWDdFEuQqaHkKhmsSVzOXxZg[]'", "99999999999999999999", "+18:00", "GMT-", "Asia/Kolkata"];

/** An input is a pattern to write by, and after a bar a text to read by it. */
function writeAndRead(input: string, policy: ParserPolicy) {
  const [pattern, ...texts] = input.split("|");
  const written = INSTANTS.map(patternFormatter(pattern, ZONE, policy));
  return texts.length === 0 ? written : [...texts, ...written].map(patternParser(pattern, ZONE, policy));
}

const EXAMPLES = [
  "yyyy-MM-dd HH:mm:ss.SSSSSS|2024-02-29 23:59:59.123456",
  "d 'de' MMMM 'de' y G|5 de March de 44 BC",
  "yyyyMMddHHmmss|20181104003000",
  "dd/MMM/yy:hh:mm a Z|01/Aug/95:12:00 PM -0400",
  "y-M-d H:m:s XXX|1-1-1 1:1:1 Z",
];

fuzz("date patterns", {
  examples: [
    ...EXAMPLES,
    "yyyy-DDD['T'kk[:mm]][XXX]|2020-366T24:10+05:30",
    "yyyy-MM-dd K a VV O|2020-07-01 3 AM Europe/Lisbon GMT+1",
    "EEE, QQQ F g x ''",
  ],
  fragments: FRAGMENTS,
  run: (input) => writeAndRead(input, "CORRECTED"),
});

fuzz("legacy date patterns", {
  examples: [...EXAMPLES, "YYYY-ww-u|2020-53-7", "EEE MMM dd yyyy|Wed Jan 01 2020", "W F"],
  fragments: FRAGMENTS,
  run: (input) => writeAndRead(input, "LEGACY"),
});

fuzz("dates, timestamps and intervals as text", {
  examples: [
    "2024-02-29",
    "+12020-1-2T03:04:05.678901234 America/Lima",
    "2018-11-04 00:30:00-03:00",
    "T10:30:00Z",
    "interval 1 year -2 months 3 weeks 4.5 seconds",
  ],
  fragments: ["99999999999999999999", "UTC", "GMT+", "microseconds"],
  run: (text) => [parseDate(text), parseTimestamp(text, ZONE, 0n), parseCalendarInterval(text)],
});
