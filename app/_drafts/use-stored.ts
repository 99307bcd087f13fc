import { useSyncExternalStore } from "react";

const PREFIX = "faisca:";

/** What the browser refused to store, being full or told not to. It lasts as long as the page. */
const unsaved = new Map<string, string>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("storage", listener);
  };
}

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

export function readStored(name: string): string | null {
  return unsaved.get(name) ?? orElse(() => localStorage.getItem(PREFIX + name), null);
}

/** Null removes it. */
export function writeStored(name: string, text: string | null): void {
  unsaved.delete(name);
  try {
    if (text === null) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, text);
  } catch {
    if (text !== null) unsaved.set(name, text);
  }
  for (const listener of listeners) listener();
}

/** What follows `start` in each stored name that begins with it. */
export function storedUnder(start: string): string[] {
  const kept = orElse(() => Object.keys(localStorage), []).filter((key) => key.startsWith(PREFIX));
  const names = new Set([...kept.map((key) => key.slice(PREFIX.length)), ...unsaved.keys()]);
  return [...names].filter((name) => name.startsWith(start)).map((name) => name.slice(start.length));
}

/** A text that this browser keeps. Every open tab sees the same one, so a stale tab cannot overwrite newer work. */
export function useStored(name: string) {
  // Null where nothing is stored, and undefined until the page is in a browser that can tell.
  const text = useSyncExternalStore(
    subscribe,
    () => readStored(name),
    () => undefined,
  );
  return { text, saved: !unsaved.has(name), store: (value: string | null) => writeStored(name, value) };
}
