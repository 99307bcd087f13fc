"use client";

import { useTranslations } from "next-intl";
import { Icon } from "../_ui/icon.tsx";
import { THEME_COOKIE } from "./theme.ts";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const theme = (dataset.theme ?? system) === "dark" ? "light" : "dark";
  dataset.theme = theme;
  // Going back to the system's theme forgets the choice, so that the site follows the system again.
  document.cookie = `${THEME_COOKIE}=${theme}; Path=/; SameSite=Lax; Max-Age=${theme === system ? 0 : YEAR_SECONDS}`;
}

export function ThemeSwitch() {
  const label = useTranslations("header")("theme");
  return (
    <button className="button quiet" aria-label={label} title={label} onClick={switchTheme}>
      <Icon name="theme" />
    </button>
  );
}
