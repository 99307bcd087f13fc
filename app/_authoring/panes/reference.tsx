import { useTranslations } from "next-intl";
import { Field, FieldRow } from "../../_forms/field.tsx";
import { Heading } from "../../_ui/page-parts.tsx";
import { freeName, keysAt, manifestOf, textAt, type Manifest } from "../manifest.ts";
import type { Editing } from "../use-working-copy.ts";
import { AddButton } from "./buttons.tsx";
import { FileEditor } from "./file-editor.tsx";
import { Group } from "./group.tsx";
import { BrokenManifest, TextFields, ValueInput } from "./manifest-fields.tsx";

export function ReferencePane(editing: Editing) {
  const manifest = manifestOf(editing);
  return (
    <>
      <FileEditor path="reference.py" {...editing} />
      {manifest ? (
        keysAt(manifest.document, ["tasks"]).map((id) => <TaskFields key={id} id={id} manifest={manifest} />)
      ) : (
        <BrokenManifest />
      )}
      <Solutions {...editing} />
    </>
  );
}

function Solutions({ files, change }: Editing) {
  const t = useTranslations("authoring.reference");
  const paths = Object.keys(files).filter((path) => path.startsWith("solutions/"));
  const stems = paths.map((path) => path.replace(/\.\w+$/, ""));
  const add = () => change({ [`${freeName("solutions/answer-", stems)}.py`]: files["reference.py"] ?? "" });
  return (
    <>
      <Heading level={3} title={t("solutions")} lead={t("solutionsLead")} />
      {paths.sort().map((path) => (
        <Group key={path} name={path} onRemove={() => change({ [path]: null })}>
          <FileEditor path={path} files={files} change={change} />
        </Group>
      ))}
      <AddButton onClick={add}>{t("addSolution")}</AddButton>
    </>
  );
}

function TaskFields({ id, manifest }: { id: string; manifest: Manifest }) {
  const t = useTranslations("authoring.reference");
  const { document, edit } = manifest;
  const [variable, points] = ["variable", "points"].map((key) => ["tasks", id, key]);
  if (keysAt(document, ["tasks", id]).length === 0) return null;
  return (
    <FieldRow>
      {document.hasIn(variable) && <TextFields manifest={manifest} path={variable} label={t("variable", { id })} />}
      <Field label={t("points", { id })}>
        <ValueInput
          type="number"
          min={0}
          step="any"
          placeholder="10"
          value={textAt(document, points)}
          onValue={(text) => edit((each) => (text === "" ? each.deleteIn(points) : each.setIn(points, Number(text))))}
        />
      </Field>
    </FieldRow>
  );
}
