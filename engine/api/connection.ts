import { SparkError } from "../errors.ts";
import type { Udf } from "../plan/expression.ts";
import type { Plan, PlanOf } from "../plan/plan.ts";
import type { FrameId, Requests, UdfBatch, UdfReply } from "../session/requests.ts";
import type { Session } from "../session/session.ts";
import { fromWire, toWire } from "../values/wire.ts";
import { fromCell, toCell, type DateClass } from "./cells.ts";

type Rows = Pick<PlanOf<"rows">, "fields" | "rows">;

/** What a program's surroundings decide. */
export interface Host {
  readonly print: (line: string) => void;
  readonly Date: DateClass;
  /** Other rows for a `createDataFrame` call, or null to keep its own. */
  readonly swapRows?: (written: Rows) => Rows | null;
  /** Hears of each failure of the session or of a UDF, which the program may go on to catch. */
  readonly onFailure?: (thrown: unknown) => void;
}

type UdfBody = (...args: never[]) => unknown;

/** A plan is JSON, so the functions of its UDFs wait here until a connection meets the plan. */
export const udfBodies = new WeakMap<object, { readonly udf: Udf; readonly body: UdfBody }>();

/** The one way from the API to a session. Only copies cross it, so a program never holds an object of the engine's. */
export class Connection {
  readonly host: Host;
  /** What a UDF threw last. The engine only learns that it failed. */
  udfFailure: { readonly thrown: unknown } | undefined;
  readonly #session: Session;
  readonly #udfs = new Map<number, { readonly udf: Udf; readonly body: UdfBody }>();

  constructor(session: Session, host: Host) {
    this.#session = session;
    this.host = host;
  }

  ask<Name extends keyof Requests>(name: Name, request: Requests[Name][0]): Requests[Name][1] {
    try {
      const json = JSON.stringify(request, (key, value) => {
        const defined = key === "udf" ? udfBodies.get(value) : undefined;
        if (defined) this.#udfs.set(defined.udf.id, defined);
        return value;
      });
      return JSON.parse(JSON.stringify(this.#session.ask(name, JSON.parse(json))));
    } catch (error) {
      const thrown = error instanceof SparkError ? this.#forCaller(error) : error;
      this.host.onFailure?.(thrown);
      throw thrown;
    }
  }

  #forCaller({ type, condition, message }: SparkError): unknown {
    if (type === "PythonException" && this.udfFailure) return this.udfFailure.thrown;
    // Made anew here, its stack starts next to the caller's line, and not deep inside the engine.
    return new SparkError(type, condition, message.replace(`[${condition}] `, ""));
  }

  analyze(plan: Plan): FrameId {
    return this.ask("analyze", { plan });
  }

  runUdf({ udf: id, fields, columns, rowCount }: UdfBatch): UdfReply {
    try {
      const defined = this.#udfs.get(id);
      if (!defined) throw new TypeError("A UDF must be made by udf().");
      const { udf, body } = defined;
      const values = Array.from({ length: rowCount }, (_, row) => {
        const args = fields.map(({ type }, i) => toCell(fromWire(columns[i][row], type), type, this.host.Date));
        return toWire(fromCell(Reflect.apply(body, undefined, args), udf.returns), udf.returns);
      });
      return { values };
    } catch (thrown) {
      this.udfFailure = { thrown };
      this.host.onFailure?.(thrown);
      return { error: { type: "PythonException", condition: null, message: "A UDF failed." } };
    }
  }
}
