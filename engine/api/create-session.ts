import type { FileSystem } from "../files/file-system.ts";
import { MemoryFiles } from "../files/memory-files.ts";
import { Session } from "../session/session.ts";
import { isZone } from "../time/zones.ts";
import { Connection } from "./connection.ts";
import { SparkSession } from "./spark-session.ts";

/** All that a session knows of the world. */
export interface SessionOptions {
  /** What `read` and `write` work on. By default an empty tree in memory. */
  readonly files?: FileSystem;
  /** What `current_timestamp()` gives, for as long as the session lives. By default the moment that it is made. */
  readonly now?: Date;
  /** A region such as `America/Sao_Paulo`, or an offset such as `-03:00`. By default the machine's. */
  readonly timeZone?: string;
  /** For `rand`, `sample` and the like where they are given none. By default a random one. */
  readonly seed?: number;
  /** Spark's settings, such as `spark.sql.ansi.enabled`. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Where `show`, `printSchema` and `explain` print. By default `console.log`. */
  readonly print?: (text: string) => void;
}

/** A new session, which shares no view, UDF or setting with another. It needs no closing. */
export function createSession({
  files = new MemoryFiles(),
  now = new Date(),
  timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone,
  seed = Math.floor(Math.random() * 2 ** 31),
  settings,
  print = (text) => console.log(text),
}: SessionOptions = {}): SparkSession {
  if (!(now instanceof Date) || Number.isNaN(now.getTime())) throw new TypeError("`now` must be a valid Date.");
  if (!isZone(timeZone)) throw new TypeError(`There is no time zone named "${timeZone}".`);
  if (!Number.isInteger(seed)) throw new TypeError("`seed` must be a whole number.");
  const world = { files, now: BigInt(now.getTime()) * 1000n, timeZone, seed, settings };
  const session = new Session({ ...world, udfHost: (call) => connection.runUdf(call) });
  const connection: Connection = new Connection(session, { print, Date });
  return new SparkSession(connection);
}
