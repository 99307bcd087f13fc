import { useTranslations } from "next-intl";
import { type ClipboardEvent, useState } from "react";
import { isSeq } from "yaml";
import { Table } from "../../_content/table.tsx";
import { Field } from "../../_forms/field.tsx";
import { addRow, cellSpot, cellText, setCell } from "../cells.ts";
import type { Column } from "../data-sheets.ts";
import { itemsAt } from "../manifest.ts";
import type { Spot } from "../spot.ts";
import styles from "../studio.module.css";
import { AddButton, RemoveButton } from "./buttons.tsx";
import { ValueInput } from "./manifest-fields.tsx";

/** Saves what `work` does to the documents. */
export type Alter = (work: () => void) => void;

interface Props {
  readonly label: string;
  readonly rows: Spot;
  readonly columns: readonly Column[];
  readonly alter: Alter;
}

const RECIPES = [
  "{sequence: 1}",
  "{choose: [SP, RJ]}",
  "{from: 0, to: 50, step: 0.5}",
  "{from: 2024-01-01, to: 2024-12-31, nulls: 0.1}",
];

/** One input's rows in one dataset. */
export function Rows(props: Props) {
  const t = useTranslations("authoring.data");
  const { document, path } = props.rows;
  if (isSeq(document.getIn(path))) return <WrittenRows {...props} />;
  if (document.hasIn([...path, "generate"])) return <GeneratedRows {...props} />;
  return <p className="aside">{t("elsewhere", { label: props.label })}</p>;
}

function WrittenRows({ label, rows, columns, alter }: Props) {
  const t = useTranslations("authoring.data");
  const positions = itemsAt(rows.document, rows.path);
  // The row last added takes the focus, which scrolls it into view.
  const [added, setAdded] = useState<number>();

  function add(): void {
    setAdded(positions.length);
    alter(() => addRow(rows, columns));
  }

  /** Cells from a spreadsheet fill the table from here on. */
  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    alter(() => {
      for (const [i, line] of text.split(/\r?\n/).entries()) {
        if (row + i >= positions.length) addRow(rows, columns);
        const cells = line.split("\t").slice(0, columns.length - column);
        for (const [j, cell] of cells.entries()) {
          setCell(cellSpot(rows, row + i, columns, column + j), columns[column + j].type, cell);
        }
      }
    });
  }

  return (
    <div role="group" aria-label={label} className={styles.stack}>
      <Table label={label} className={styles.sheet}>
        <thead>
          <tr>
            {columns.map(({ name, type }) => (
              <th key={name} scope="col">
                {name} <small>{type}</small>
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {positions.map((row) => (
            <tr key={row}>
              {columns.map(({ name, type }, column) => {
                const cell = cellSpot(rows, row, columns, column);
                return (
                  <td key={name}>
                    <ValueInput
                      aria-label={t("cell", { name, number: row + 1 })}
                      placeholder="null"
                      autoFocus={row === added && column === 0}
                      onFocus={() => setAdded(undefined)}
                      value={cellText(cell)}
                      onValue={(text) => alter(() => setCell(cell, type, text))}
                      onPaste={(event) => paste(event, row, column)}
                    />
                  </td>
                );
              })}
              <td>
                <RemoveButton
                  what={t("row", { number: row + 1 })}
                  onClick={() => alter(() => rows.document.deleteIn([...rows.path, row]))}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      <AddButton onClick={add}>{t("addRow")}</AddButton>
    </div>
  );
}

function GeneratedRows({ label, rows: { document, path }, columns, alter }: Props) {
  const t = useTranslations("authoring.data");
  const fields = [
    { name: t("generate"), type: "int", at: [...path, "generate"] },
    ...columns.map(({ name }) => ({ name: t("recipe", { name }), type: "map", at: [...path, "columns", name] })),
  ];
  return (
    <div role="group" aria-label={label} className={styles.stack}>
      {fields.map(({ name, type, at }) => (
        <Field key={name} label={name}>
          <ValueInput
            value={cellText({ document, path: at })}
            onValue={(text) => alter(() => setCell({ document, path: at }, type, text))}
          />
        </Field>
      ))}
      <p className="aside">
        {t("recipes")}
        {RECIPES.map((recipe) => (
          <span key={recipe}>
            {" "}
            <code>{recipe}</code>
          </span>
        ))}
      </p>
    </div>
  );
}
