import { useTranslations } from "next-intl";
import { Icon } from "../../_ui/icon.tsx";
import styles from "../studio.module.css";

export function AddButton({ onClick, children }: { onClick: () => void; children: string }) {
  return (
    <button type="button" className={`button small ${styles.add}`} onClick={onClick}>
      <Icon name="plus" size={16} /> {children}
    </button>
  );
}

/** With `confirms` it asks first, which is for what would take a while to write again. */
export function RemoveButton({ what, confirms, onClick }: { what: string; confirms?: boolean; onClick: () => void }) {
  const t = useTranslations("authoring");
  const name = t("remove", { what });
  function remove(): void {
    if (!confirms || window.confirm(t("confirmRemove", { what }))) onClick();
  }
  return (
    <button type="button" className="button small quiet" aria-label={name} title={name} onClick={remove}>
      <Icon name="cross" size={16} />
    </button>
  );
}
