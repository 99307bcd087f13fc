import { useEffect, useEffectEvent } from "react";

/** Ctrl+Enter runs and Ctrl+Shift+Enter submits, from anywhere on the page. The editor and a link keep those keys. */
export function useShortcuts(run: () => void, submit?: () => void): void {
  const press = useEffectEvent((event: KeyboardEvent) => {
    const { key, ctrlKey, metaKey, shiftKey, target, defaultPrevented } = event;
    if (key !== "Enter" || !(ctrlKey || metaKey) || defaultPrevented || target instanceof HTMLAnchorElement) return;
    event.preventDefault();
    if (shiftKey) submit?.();
    else run();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => press(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}
