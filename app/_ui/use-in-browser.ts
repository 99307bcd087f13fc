import { useSyncExternalStore } from "react";

const neverChanges = () => () => {};

/** False while the server draws the page and until its scripts run, when a button would swallow its click. */
export const useInBrowser = () =>
  useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
