import { useFormatter, useTranslations } from "next-intl";
import { useState } from "react";
import type { FlowStep, StepFrame } from "../../grader/practice/flow.ts";
import { FrameTable } from "../_content/frame-table.tsx";
import { Segments } from "../_ui/segments.tsx";
import styles from "./flow.module.css";
import { FrameAfter } from "./frame-after.tsx";
import { WindowView } from "./window-view.tsx";

/** The frame after one step. `from` is the step that it builds on, where that is not the one before. */
export function StepView({ frame, from }: { frame: StepFrame; from?: FlowStep }) {
  const t = useTranslations();
  const { windows, table, rows } = frame;
  // The position of a window, or past the last for the frame itself.
  const [shown, setShown] = useState(0);
  const window = windows.at(shown);
  const views = [
    ...windows.map((_, i) => t("flow.window", { number: i + 1, total: windows.length })),
    t("flow.result"),
  ];
  return (
    <>
      <div className={styles.heading}>
        <Changes frame={frame} from={from} />
        {windows.length > 0 && (
          <Segments options={[...views.keys()]} current={shown} nameOf={(i) => views[i]} onChoose={setShown} />
        )}
      </div>
      {window ? <WindowView key={shown} window={window} /> : <FrameAfter frame={frame} />}
      {table.rowCount > table.rows.length && (
        <p className="aside">{t("sample.someRows", { shown: table.rows.length, count: table.rowCount })}</p>
      )}
      {rows && rows.dropped.rowCount > 0 && (
        <details className={styles.dropped} open>
          <summary>{t("flow.droppedRows", { count: rows.dropped.rowCount })}</summary>
          <FrameTable label={t("flow.droppedRows", { count: rows.dropped.rowCount })} table={rows.dropped} />
        </details>
      )}
    </>
  );
}

function Changes({ frame, from }: { frame: StepFrame; from?: FlowStep }) {
  const t = useTranslations();
  const format = useFormatter();
  const { table, addedColumns, changedColumns, droppedColumns, rows } = frame;
  const named = (positions: readonly number[]) => positions.map((i) => table.columns[i].name);
  const columns = [
    ["added", named(addedColumns)],
    ["changed", named(changedColumns.map(({ position }) => position))],
    ["dropped", droppedColumns],
  ] as const;
  const counts = [
    ["added", rows?.addedCount ?? 0],
    ["dropped", rows?.dropped.rowCount ?? 0],
  ] as const;
  return (
    <p role="status" className={styles.changes}>
      <span>
        {t("sample.rows", { count: table.rowCount })}, {t("sample.columns", { count: table.columns.length })}
        {from && `, ${t("flow.from", { name: from.name, line: from.line })}`}
      </span>
      {columns.map(
        ([change, names]) =>
          names.length > 0 && (
            <b key={change} data-change={change}>
              {t(`flow.${change}Columns`, { names: format.list(names, { type: "unit" }) })}
            </b>
          ),
      )}
      {counts.map(
        ([change, count]) =>
          count > 0 && (
            <b key={change} data-change={change}>
              {t(`flow.${change}Rows`, { count })}
            </b>
          ),
      )}
    </p>
  );
}
