import { useSyncExternalStore } from "react";

const never = () => () => {};

/** False while the server draws the page and until its scripts run, when a button would swallow its click. */
export const useInBrowser = () =>
  useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
