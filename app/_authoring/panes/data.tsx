import { useTranslations } from "next-intl";
import { useId } from "react";
import { Field } from "../../_forms/field.tsx";
import { Heading } from "../../_ui/page-parts.tsx";
import { DataSheets } from "../data-sheets.ts";
import { keysAt, textAt } from "../manifest.ts";
import type { Spot } from "../spot.ts";
import styles from "../studio.module.css";
import type { Editing } from "../use-working-copy.ts";
import { AddButton, RemoveButton } from "./buttons.tsx";
import { Group } from "./group.tsx";
import { BrokenManifest, ValueInput } from "./manifest-fields.tsx";
import { Rows, type Alter } from "./rows.tsx";

const TYPES = ["string", "int", "long", "double", "decimal(10,2)", "boolean", "date", "timestamp", "array<int>"];

export function DataPane({ files, change }: Editing) {
  const t = useTranslations("authoring.data");
  const sheets = DataSheets.of(files);
  if (!sheets) return <BrokenManifest />;
  const alter: Alter = (work) => change(sheets.changesBy(work));
  const rowsOf = (dataset: string, input: string, rows: Spot) => (
    <Rows key={input} label={`${dataset}: ${input}`} rows={rows} columns={sheets.columnsOf(input)} alter={alter} />
  );
  return (
    <>
      {[...sheets.named("inputs")].map(([input, declared]) => (
        <Group key={input} name={t("input", { input })}>
          <InputFields input={input} declared={declared} sheets={sheets} alter={alter} />
        </Group>
      ))}
      <Heading level={3} title={t("sample")} lead={t("sampleLead")} />
      {[...sheets.named("sample")].map(([input, rows]) => rowsOf(t("sample"), input, rows))}
      <Heading level={3} title={t("hidden")} lead={t("hiddenLead")} />
      {[...sheets.named("hidden")].map(([name, { document, path }]) => (
        <Group key={name} name={name} onRemove={() => alter(() => sheets.removeDataset(name))}>
          {keysAt(document, path).map((input) => rowsOf(name, input, { document, path: [...path, input] }))}
        </Group>
      ))}
      <AddButton onClick={() => alter(() => sheets.addDataset())}>{t("addDataset")}</AddButton>
    </>
  );
}

interface InputProps {
  readonly input: string;
  readonly declared: Spot;
  readonly sheets: DataSheets;
  readonly alter: Alter;
}

function InputFields({ input, declared, sheets, alter }: InputProps) {
  const t = useTranslations("authoring.data");
  const types = useId();
  const { document } = declared;
  const path = [...declared.path, "path"];
  return (
    <>
      {document.hasIn(path) ? (
        <Field label={t("path")} help={t("pathHelp", { format: textAt(document, [...declared.path, "format"]) })}>
          <ValueInput value={textAt(document, path)} onValue={(text) => alter(() => document.setIn(path, text))} />
        </Field>
      ) : (
        <p className="aside">{t("inline")}</p>
      )}
      {sheets.columnsOf(input).map(({ name, type }, i) => (
        <div key={i} className={styles.line}>
          <ValueInput
            aria-label={t("columnName", { number: i + 1 })}
            value={name}
            onlyOnBlur
            onValue={(text) => alter(() => sheets.renameColumn(input, name, text.trim()))}
          />
          <ValueInput
            aria-label={t("columnType", { name })}
            list={types}
            value={type}
            onValue={(text) => alter(() => sheets.setType(input, name, text))}
          />
          <RemoveButton what={name} confirms onClick={() => alter(() => sheets.removeColumn(input, name))} />
        </div>
      ))}
      <datalist id={types}>
        {TYPES.map((type) => (
          <option key={type} value={type} />
        ))}
      </datalist>
      <AddButton onClick={() => alter(() => sheets.addColumn(input))}>{t("addColumn")}</AddButton>
    </>
  );
}
