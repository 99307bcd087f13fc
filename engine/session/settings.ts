import { analysisError, notSupported, SparkError } from "../errors.ts";
import { isZone } from "../time/zones.ts";
import type { Semantics } from "../values/semantics.ts";

const DEFAULTS: Readonly<Record<string, string>> = {
  "spark.app.name": "pyspark-shell",
  "spark.driver.host": "localhost",
  "spark.master": "local[*]",
  "spark.sql.adaptive.advisoryPartitionSizeInBytes": "67108864b",
  "spark.sql.adaptive.coalescePartitions.enabled": "true",
  "spark.sql.adaptive.coalescePartitions.minPartitionSize": "1048576b",
  "spark.sql.adaptive.enabled": "true",
  "spark.sql.adaptive.localShuffleReader.enabled": "true",
  "spark.sql.adaptive.skewJoin.enabled": "true",
  "spark.sql.adaptive.skewJoin.skewedPartitionFactor": "5.0",
  "spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes": "268435456b",
  "spark.sql.analyzer.failAmbiguousSelfJoin": "true",
  "spark.sql.ansi.enabled": "true",
  "spark.sql.autoBroadcastJoinThreshold": "10485760b",
  "spark.sql.broadcastTimeout": "300000ms",
  "spark.sql.caseSensitive": "false",
  "spark.sql.catalogImplementation": "in-memory",
  "spark.sql.cbo.enabled": "false",
  "spark.sql.codegen.wholeStage": "true",
  "spark.sql.columnNameOfCorruptRecord": "_corrupt_record",
  "spark.sql.crossJoin.enabled": "true",
  "spark.sql.debug.maxToStringFields": "25",
  "spark.sql.execution.arrow.enabled": "true",
  "spark.sql.execution.arrow.maxRecordsPerBatch": "10000",
  "spark.sql.execution.arrow.pyspark.enabled": "true",
  "spark.sql.execution.arrow.pyspark.fallback.enabled": "true",
  "spark.sql.execution.pythonUDF.arrow.enabled": "true",
  "spark.sql.execution.pythonUDTF.arrow.enabled": "true",
  "spark.sql.files.maxPartitionBytes": "134217728b",
  "spark.sql.files.maxRecordsPerFile": "0",
  "spark.sql.files.openCostInBytes": "4194304b",
  "spark.sql.inMemoryColumnarStorage.batchSize": "10000",
  "spark.sql.inMemoryColumnarStorage.compressed": "true",
  "spark.sql.join.preferSortMergeJoin": "true",
  "spark.sql.legacy.sizeOfNull": "true",
  "spark.sql.legacy.timeParserPolicy": "CORRECTED",
  "spark.sql.mapKeyDedupPolicy": "EXCEPTION",
  "spark.sql.optimizer.dynamicPartitionPruning.enabled": "true",
  "spark.sql.parquet.compression.codec": "snappy",
  "spark.sql.parquet.filterPushdown": "true",
  "spark.sql.parquet.mergeSchema": "false",
  "spark.sql.pivotMaxValues": "10000",
  "spark.sql.repl.eagerEval.enabled": "false",
  "spark.sql.repl.eagerEval.maxNumRows": "20",
  "spark.sql.repl.eagerEval.truncate": "20",
  "spark.sql.shuffle.partitions": "200",
  "spark.sql.sources.bucketing.enabled": "true",
  "spark.sql.sources.default": "parquet",
  "spark.sql.sources.partitionOverwriteMode": "STATIC",
  "spark.sql.warehouse.dir": "spark-warehouse",
};

/** These change answers on Spark, and only their default is implemented: ignoring another value would be a guess. */
const FIXED: Readonly<Record<string, string>> = {
  "spark.sql.ansi.doubleQuotedIdentifiers": "false",
  "spark.sql.ansi.enforceReservedKeywords": "false",
  "spark.sql.decimalOperations.allowPrecisionLoss": "true",
  "spark.sql.functionResolution.sessionOrder": "second",
  "spark.sql.groupByAliases": "true",
  "spark.sql.groupByOrdinal": "true",
  "spark.sql.legacy.castComplexTypesToString.enabled": "false",
  "spark.sql.legacy.interval.enabled": "false",
  "spark.sql.legacy.statisticalAggregate": "false",
  "spark.sql.orderByOrdinal": "true",
  "spark.sql.parser.escapedStringLiterals": "false",
  "spark.sql.parser.quotedRegexColumnNames": "false",
  "spark.sql.retainGroupColumns": "true",
  "spark.sql.storeAssignmentPolicy": "ANSI",
  "spark.sql.timeType.enabled": "false",
  "spark.sql.timestampType": "TIMESTAMP_LTZ",
};

const CHOICES: Readonly<Record<string, readonly string[]>> = {
  "spark.sql.legacy.timeParserPolicy": ["CORRECTED", "EXCEPTION", "LEGACY"],
  "spark.sql.mapKeyDedupPolicy": ["EXCEPTION", "LAST_WIN"],
  "spark.sql.sources.partitionOverwriteMode": ["DYNAMIC", "STATIC"],
};

const TIME_ZONE = "spark.sql.session.timeZone";
const STATIC_KEY = /^spark\.sql\.(warehouse\.dir|catalogImplementation|extensions|globalTempDatabase)$/;
const CLUSTER_KEY = /^spark\.((executor|driver)\.(memory|cores|instances|memoryOverhead|maxResultSize)|serializer)$/;

const defaults = new Map(Object.entries({ ...DEFAULTS, ...FIXED }));

/** The value in the one spelling that the engine compares with. */
function normalized(key: string, value: string): string {
  const invalid = (subclass: string, wanted: string): SparkError =>
    new SparkError(
      "IllegalArgumentException",
      `INVALID_CONF_VALUE.${subclass}`,
      `${key} must be ${wanted}, and not '${value}'.`,
    );
  const usual = defaults.get(key) ?? "";
  if (key === TIME_ZONE && !isZone(value)) throw invalid("TIME_ZONE", "a time zone");
  if (/^\d+$/.test(usual) && !/^\s*[+-]?\d+\s*$/.test(value)) throw invalid("TYPE_MISMATCH", "a whole number");
  if (usual === "true" || usual === "false") {
    if (/^\s*(true|false)\s*$/i.test(value)) return value.trim().toLowerCase();
    throw invalid("TYPE_MISMATCH", "true or false");
  }
  if (!Object.hasOwn(CHOICES, key)) return value;
  if (CHOICES[key].includes(value.toUpperCase())) return value.toUpperCase();
  throw invalid("OUT_OF_RANGE_OF_OPTIONS", `one of ${CHOICES[key].join(", ")}`);
}

/** Refuses a key that only a session's builder may set. */
export function checkModifiable(key: string): void {
  const message = `${key} cannot change while Spark runs. Set it on SparkSession.builder.`;
  if (STATIC_KEY.test(key)) throw analysisError("CANNOT_MODIFY_STATIC_CONFIG", message);
  if (CLUSTER_KEY.test(key)) throw analysisError("CANNOT_MODIFY_CONFIG", message);
}

/** A session's configuration. Any key may be set, and most change nothing. */
export class Settings {
  readonly #now: bigint;
  readonly #machineZone: string;
  /** Replaced, never changed, so that an analysed plan keeps the meaning that it was given. */
  #values: ReadonlyMap<string, string> = new Map();

  constructor(now: bigint, timeZone: string, values: Readonly<Record<string, string>> = {}) {
    this.#now = now;
    this.#machineZone = timeZone;
    for (const [key, value] of Object.entries(values)) this.set(key, value);
  }

  get(key: string): string | undefined {
    return this.semantics().setting(key);
  }

  set(key: string, value: string | null): void {
    const values = new Map(this.#values);
    const stored = value === null ? undefined : normalized(key, value);
    if (stored !== undefined && Object.hasOwn(FIXED, key) && stored.toUpperCase() !== FIXED[key].toUpperCase()) {
      throw notSupported(`the setting ${key}=${stored}`);
    }
    if (stored === undefined) values.delete(key);
    else values.set(key, stored);
    this.#values = values;
  }

  explicit(): Record<string, string> {
    return Object.fromEntries(this.#values);
  }

  semantics(): Semantics {
    const values = this.#values;
    const timeZone = values.get(TIME_ZONE) ?? this.#machineZone;
    const setting = (key: string): string | undefined =>
      key === TIME_ZONE ? timeZone : (values.get(key) ?? defaults.get(key));
    return { ansi: setting("spark.sql.ansi.enabled") === "true", timeZone, now: this.#now, setting };
  }
}

/** Spark's defaults, in UTC, for work outside a session. */
export function defaultSemantics(settings: Readonly<Record<string, string>> = {}): Semantics {
  return new Settings(0n, "UTC", settings).semantics();
}
