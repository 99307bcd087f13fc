import { useTranslations } from "next-intl";
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useStored } from "../_drafts/use-stored.ts";
import { Icon } from "../_ui/icon.tsx";
import { Divider } from "./divider.tsx";
import styles from "./workspace.module.css";

export type PanelId = "output" | "flow" | "verdict" | "history";

export interface Panel {
  readonly id: PanelId;
  readonly content: ReactNode;
}

/** In percent of the workspace's height. Until there is a result, the room is the editor's. */
const SHARES = { empty: 16, usual: 50, large: 72 };

interface Props {
  readonly panels: readonly Panel[];
  readonly current: PanelId;
  /** When it changes, the panel is brought into sight: on a phone it lies below the edge of the screen. */
  readonly news: unknown;
  /** Whether the current panel holds only an invitation. */
  readonly empty: boolean;
  readonly onChoose: (id: PanelId) => void;
}

export function Panels({ panels, current, news, empty, onChoose }: Props) {
  const t = useTranslations("panels");
  const prefix = useId();
  const tabs = useRef<HTMLDivElement>(null);
  const [large, setLarge] = useState(false);
  const chosen = useStored("results-share");
  const share = large ? SHARES.large : Number(chosen.text) || SHARES[empty ? "empty" : "usual"];
  useEffect(() => {
    if (news) tabs.current?.scrollIntoView({ block: "nearest" });
  }, [news]);

  function move(event: KeyboardEvent): void {
    const here = panels.findIndex(({ id }) => id === current);
    const to = { ArrowLeft: here - 1, ArrowRight: (here + 1) % panels.length, Home: 0, End: -1 }[event.key];
    const panel = to === undefined ? undefined : panels.at(to);
    if (!panel) return;
    event.preventDefault();
    onChoose(panel.id);
    document.getElementById(`${prefix}tab-${panel.id}`)?.focus();
  }

  function resize(to: number): void {
    setLarge(false);
    chosen.store(String(to));
  }

  return (
    <>
      <Divider share={share} onMove={resize} />
      <div className={styles.panels} style={{ flexBasis: `${share}%` }}>
        <div ref={tabs} className={styles.tabs}>
          <div role="tablist" aria-label={t("label")} onKeyDown={move}>
            {panels.map(({ id }) => (
              <button
                key={id}
                id={`${prefix}tab-${id}`}
                role="tab"
                aria-selected={id === current}
                aria-controls={prefix + id}
                tabIndex={id === current ? 0 : -1}
                onClick={() => onChoose(id)}
              >
                {t(id)}
              </button>
            ))}
          </div>
          <button
            className="button quiet small"
            aria-label={t("enlarge")}
            title={t("enlarge")}
            aria-pressed={large}
            onClick={() => setLarge(!large)}
          >
            <Icon name={large ? "down" : "up"} />
          </button>
        </div>
        {panels.map(({ id, content }) => (
          <div
            key={id}
            id={prefix + id}
            role="tabpanel"
            aria-labelledby={`${prefix}tab-${id}`}
            tabIndex={0}
            hidden={id !== current}
          >
            {content}
          </div>
        ))}
      </div>
    </>
  );
}
