import { useTranslations } from "next-intl";
import { Heading } from "../../_ui/page-parts.tsx";
import {
  append,
  freeName,
  itemsAt,
  keysAt,
  MANIFEST,
  manifestOf,
  setEntry,
  yamlOf,
  type Manifest,
} from "../manifest.ts";
import styles from "../studio.module.css";
import type { Editing } from "../use-working-copy.ts";
import { AddButton, RemoveButton } from "./buttons.tsx";
import { FileEditor } from "./file-editor.tsx";
import { Group } from "./group.tsx";
import { BrokenManifest, TextFields } from "./manifest-fields.tsx";

export function HintsPane(editing: Editing) {
  const t = useTranslations("authoring.hints");
  const manifest = manifestOf(editing);
  if (!manifest) return <BrokenManifest />;
  const add = () => manifest.edit((document) => append(document, "hints", ""));
  return (
    <>
      {itemsAt(manifest.document, ["hints"]).map((i) => (
        <div key={i} className={styles.entry}>
          <div className={styles.stack}>
            <TextFields manifest={manifest} path={["hints", i]} label={t("hint", { number: i + 1 })} long />
          </div>
          <RemoveButton
            what={t("hint", { number: i + 1 })}
            confirms
            onClick={() => manifest.edit((each) => each.deleteIn(["hints", i]))}
          />
        </div>
      ))}
      <AddButton onClick={add}>{t("add")}</AddButton>
      <Mistakes manifest={manifest} {...editing} />
    </>
  );
}

/** Each is a file and an entry of the manifest, which come and go together. */
function Mistakes({ manifest, files, change }: Editing & { manifest: Manifest }) {
  const t = useTranslations("authoring.hints");
  const { document } = manifest;
  const ids = keysAt(document, ["mistakes"]);
  const pathOf = (id: string) =>
    Object.keys(files).find((path) => path.startsWith(`mistakes/${id}.`)) ?? `mistakes/${id}.py`;

  function add(): void {
    const named = Object.keys(files).map((path) => path.replace(/^mistakes\/|\.\w+$/g, ""));
    const id = freeName("mistake-", [...ids, ...named]);
    setEntry(document, "mistakes", id, "");
    change({ [MANIFEST]: yamlOf(document), [pathOf(id)]: files["reference.py"] ?? "" });
  }

  function remove(id: string): void {
    document.deleteIn(["mistakes", id]);
    change({ [MANIFEST]: yamlOf(document), [pathOf(id)]: null });
  }

  return (
    <>
      <Heading level={3} title={t("mistakes")} lead={t("mistakesLead")} />
      {ids.map((id) => (
        <Group key={id} name={id} onRemove={() => remove(id)}>
          <TextFields manifest={manifest} path={["mistakes", id]} label={t("explanation")} long />
          <FileEditor path={pathOf(id)} files={files} change={change} />
        </Group>
      ))}
      <AddButton onClick={add}>{t("addMistake")}</AddButton>
    </>
  );
}
