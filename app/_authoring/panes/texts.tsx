import { useTranslations } from "next-intl";
import { manifestOf } from "../manifest.ts";
import type { Editing } from "../use-working-copy.ts";
import { Versions } from "./file-editor.tsx";
import { BrokenManifest, TextFields } from "./manifest-fields.tsx";

export function StatementPane(editing: Editing) {
  const t = useTranslations("authoring.new");
  const manifest = manifestOf(editing);
  return (
    <>
      {manifest ? <TextFields manifest={manifest} path={["title"]} label={t("name")} /> : <BrokenManifest />}
      <Versions stem="statement" extension=".md" {...editing} />
    </>
  );
}

export function StarterPane(editing: Editing) {
  return <Versions stem="starter" extension=".py" {...editing} />;
}
