import { SparkError } from "../../engine/errors.ts";
import type { Spans } from "../../engine/execution/window-frames.ts";
import type { FrameId } from "../../engine/session/requests.ts";
import type { Session } from "../../engine/session/session.ts";
import type { FrameTrace } from "../../engine/session/tracing/trace-frame.ts";
import type { Table } from "../../engine/values/value.ts";
import type { Watcher } from "../guest/guest.ts";
import type { Caller } from "../guest/runners/runner.ts";
import type { Cell } from "../reports/report.ts";
import { TIME_ZONE_SETTING } from "../time-zone.ts";
import { SHOWN_ROWS, shownTable, type ShownTable } from "./shown-table.ts";

const MOST_STEPS = 60;
/** These methods make a frame only to read it. */
const ACTIONS = [
  "first",
  "head",
  "take",
  "tail",
  "isEmpty",
  "show",
  "collect",
  "toPandas",
  "display",
  "toLocalIterator",
];

/** A program's transformations, in the order that it made them. */
export interface Flow {
  readonly steps: readonly FlowStep[];
  readonly omitted: number;
}

export interface FlowStep extends Pick<Caller, "line" | "name"> {
  readonly frame?: StepFrame;
  /** In place of the frame, when computing it fails. */
  readonly failure?: string;
}

type Span = readonly [start: number, end: number];

/** A `FrameTrace` as a page shows it. */
export interface StepFrame extends Pick<FrameTrace, "addedColumns" | "droppedColumns"> {
  readonly table: ShownTable;
  /** The position of the step that it was made from. */
  readonly parent?: number;
  readonly changedColumns: readonly { readonly position: number; readonly before?: readonly Cell[] }[];
  readonly rows?: { readonly added: readonly number[]; readonly addedCount: number; readonly dropped: ShownTable };
  readonly calls: readonly { readonly position: number; readonly name: string; readonly values: ShownTable }[];
  readonly windows: readonly StepWindow[];
}

export interface StepWindow {
  readonly table: ShownTable;
  readonly partitionKeys: number;
  readonly descending: readonly boolean[];
  readonly contextColumns: number;
  readonly partitions: readonly Span[];
  readonly peers: readonly Span[];
  readonly functions: readonly { readonly name: string; readonly unit: string; readonly frames: readonly Span[] }[];
}

const spansOf = ({ starts, ends }: Spans) =>
  Array.from(starts.subarray(0, SHOWN_ROWS), (start, row): Span => [start, ends[row]]);

function stepFrame(trace: FrameTrace, frames: readonly FrameId[], timeZone: string): StepFrame {
  const shown = (table: Table) => shownTable(table, timeZone);
  const { table, parent, addedColumns, changedColumns, droppedColumns, rows, calls, windows } = trace;
  return {
    table: shown(table),
    parent: parent !== undefined && frames.includes(parent) ? frames.indexOf(parent) : undefined,
    addedColumns,
    droppedColumns,
    changedColumns: changedColumns.map(({ position, before }) => ({
      position,
      before: before && shown(before).rows.flat(),
    })),
    rows: rows && {
      added: rows.added.filter((row) => row < SHOWN_ROWS),
      addedCount: rows.added.length,
      dropped: shown(rows.dropped),
    },
    calls: calls.map((call) => ({ ...call, values: shown(call.values) })),
    windows: windows.map((window) => ({
      ...window,
      table: shown(window.table),
      partitions: spansOf(window.partitions),
      peers: spansOf(window.peers),
      functions: window.functions.map((each) => ({ ...each, frames: spansOf(each.frames) })),
    })),
  };
}

/** Watches one run, and then holds its flow. */
export class FlowRecorder implements Watcher {
  flow: Flow = { steps: [], omitted: 0 };
  readonly #made: (Caller & { frame: FrameId })[] = [];
  /** Made by a lesson's setup: no steps, but what the first steps are compared with. */
  readonly #given: FrameId[] = [];

  onFrame(frame: FrameId, caller: Caller | null): void {
    if (!caller) {
      this.#given.push(frame);
      return;
    }
    if (ACTIONS.includes(caller.name)) return;
    // One call may build its result in several frames.
    if (caller.call !== undefined && this.#made.at(-1)?.call === caller.call) this.#made.pop();
    this.#made.push({ ...caller, frame });
  }

  onEnd(session: Session): void {
    const made = this.#made.filter(({ frame }) => session.ask("schema", { frame }).length > 0);
    const frames = made.slice(0, MOST_STEPS).map(({ frame }) => frame);
    const known = new Set([...this.#given, ...frames]);
    const timeZone = session.ask("getSetting", { key: TIME_ZONE_SETTING }) ?? "UTC";
    const steps = frames.map((frame, i): FlowStep => {
      const { line, name } = made[i];
      try {
        return { line, name, frame: stepFrame(session.trace(frame, known), frames, timeZone) };
      } catch (error) {
        if (error instanceof SparkError) return { line, name, failure: error.message };
        throw error;
      }
    });
    this.flow = { steps, omitted: made.length - steps.length };
  }
}
