/** Holds "light" or "dark" for someone who wants the theme that their system does not have. */
export const THEME_COOKIE = "faisca.theme";
