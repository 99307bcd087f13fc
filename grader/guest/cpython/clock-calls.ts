import type { Process, SystemCalls } from "./process.ts";

/** The id of the clock that tells the date. Every other clock reads the stopwatch. */
const REAL_TIME = 0;
const RESOLUTION_NANOS = 1000;
const MILLIS_PER_DAY = 86_400_000;

/** The calls on time. None of them reads the host's date or zone. */
export function clockCalls(process: Process): SystemCalls {
  /** Fills a C `struct tm`. */
  function writeFields(address: number, seconds: number, offset: number): void {
    const date = new Date((seconds + offset) * 1000);
    const newYear = new Date(date).setUTCMonth(0, 1);
    const dayOfYear = (date.getTime() - newYear) / MILLIS_PER_DAY;
    const time = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
    const day = [date.getUTCDate(), date.getUTCMonth(), date.getUTCFullYear() - 1900, date.getUTCDay(), dayOfYear];
    const isSummerTime = 0;
    const fields = [...time, ...day, isSummerTime, offset];
    process.heap.words(address, fields.length).set(fields);
  }

  /** The seconds since 1970 that a `struct tm` spells, read as UTC. */
  function readFields(address: number): number {
    const [second, minute, hour, day, month, year] = process.heap.words(address, 6);
    const date = new Date(0);
    date.setUTCFullYear(year + 1900, month, day);
    return date.setUTCHours(hour, minute, second) / 1000;
  }

  function writeLocal(seconds: number, address: number): void {
    writeFields(address, seconds, process.machine.clock.toLocal(seconds) - seconds);
  }

  return {
    clock_time_get(id: number, _precision: bigint, result: number) {
      const { now, stopwatch } = process.machine.clock;
      const millis = id === REAL_TIME ? now : stopwatch.elapsed();
      new DataView(process.heap.memory.buffer).setBigInt64(result, BigInt(Math.round(millis * 1000)) * 1000n, true);
      return 0;
    },
    clock_res_get(_id: number, result: number) {
      process.heap.setLong(result, RESOLUTION_NANOS);
      return 0;
    },
    emscripten_date_now: () => process.machine.clock.now,
    // `sleep` spins on this. Each turn skips a millisecond, so the sleep passes on the stopwatch alone.
    emscripten_get_now() {
      const { stopwatch } = process.machine.clock;
      stopwatch.skip(1);
      return stopwatch.elapsed();
    },
    _gmtime_js: (seconds: bigint, address: number) => writeFields(address, Number(seconds), 0),
    _localtime_js: (seconds: bigint, address: number) => writeLocal(Number(seconds), address),
    _timegm_js: (address: number) => BigInt(readFields(address) || 0),
    _mktime_js(address: number) {
      const local = readFields(address);
      if (Number.isNaN(local)) return -1n;
      const seconds = process.machine.clock.fromLocal(local);
      writeLocal(seconds, address);
      return BigInt(seconds);
    },
    // The C library asks once, before the snapshot. `_faisca` sets `time.timezone` and `time.altzone` for each run.
    _tzset_js(_offset: number, _daylight: number, standardName: number, summerName: number) {
      process.heap.setText(standardName, "UTC");
      process.heap.setText(summerName, "UTC");
    },
  };
}
