import { useTranslations } from "next-intl";
import { useRef, type KeyboardEvent, type PointerEvent } from "react";
import styles from "./workspace.module.css";

// In percent of the workspace's height.
const LEAST = 10;
const MOST = 75;
const STEP = 5;

interface Props {
  /** How much of the workspace's height the results take, in percent. */
  readonly share: number;
  readonly onMove: (share: number) => void;
}

/** Between the editor and the results, where both fit on the screen. It is dragged, or moved with the arrow keys. */
export function Divider({ share, onMove }: Props) {
  const t = useTranslations("panels");
  const grabbed = useRef({ y: 0, share });
  const move = (to: number) => onMove(Math.min(MOST, Math.max(LEAST, Math.round(to * 10) / 10)));

  function grab(event: PointerEvent): void {
    grabbed.current = { y: event.clientY, share };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function drag({ currentTarget, pointerId, clientY }: PointerEvent): void {
    const height = currentTarget.parentElement?.clientHeight;
    if (height && currentTarget.hasPointerCapture(pointerId)) {
      move(grabbed.current.share + (100 * (grabbed.current.y - clientY)) / height);
    }
  }

  function press(event: KeyboardEvent): void {
    const to = { ArrowUp: share + STEP, ArrowDown: share - STEP, Home: LEAST, End: MOST }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    move(to);
  }

  return (
    <div
      role="separator"
      className={styles.divider}
      tabIndex={0}
      aria-label={t("height")}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(share)}
      onPointerDown={grab}
      onPointerMove={drag}
      onKeyDown={press}
    />
  );
}
