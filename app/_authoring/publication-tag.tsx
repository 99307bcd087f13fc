import { useTranslations } from "next-intl";
import { Tag } from "../_ui/tag.tsx";

export function PublicationTag({ revision, published }: { revision?: string; published: string | null }) {
  const t = useTranslations("authoring.state");
  if (published === null) return <Tag>{t("unpublished")}</Tag>;
  return revision === published ? <Tag tone="good">{t("published")}</Tag> : <Tag tone="notice">{t("changed")}</Tag>;
}
