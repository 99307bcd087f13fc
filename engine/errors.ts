/** The class that PySpark raises. `NotSupportedError` is ours. */
export type ErrorType =
  | "AnalysisException"
  | "ParseException"
  | "ArithmeticException"
  | "NumberFormatException"
  | "DateTimeException"
  | "ArrayIndexOutOfBoundsException"
  | "IllegalArgumentException"
  | "UnsupportedOperationException"
  | "SparkRuntimeException"
  | "SparkUpgradeException"
  | "SparkNoSuchElementException"
  | "PythonException"
  | "Py4JJavaError"
  | "NotSupportedError";

/** An error that Spark raises too, or that names what we lack. Any other exception is a fault of ours. */
export class SparkError extends Error {
  /** The class that PySpark raises, such as `AnalysisException`. */
  readonly type: ErrorType;
  /** Spark's name for the error, such as `UNRESOLVED_COLUMN.WITH_SUGGESTION`, where it has one. */
  readonly condition: string | null;

  constructor(type: ErrorType, condition: string | null, message: string) {
    super(condition === null ? message : `[${condition}] ${message}`);
    this.type = type;
    this.condition = condition;
  }
}

export function analysisError(condition: string | null, message: string): SparkError {
  return new SparkError("AnalysisException", condition, message);
}

/** `what` is valid on Spark and missing here. */
export function notSupported(what: string): SparkError {
  return new SparkError("NotSupportedError", "NOT_SUPPORTED", `Faísca does not support ${what}.`);
}

/** Whether the error says something about a value, so that a `try_` function or a lenient reader may answer null. */
export function isValueError(error: unknown): error is SparkError {
  return error instanceof SparkError && error.type !== "NotSupportedError" && error.type !== "PythonException";
}
