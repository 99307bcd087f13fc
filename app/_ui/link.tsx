import { useLocale } from "next-intl";
import NextLink from "next/link";
import type { ComponentProps } from "react";

/** A link to one of our pages, in the current language. Pages are personal, so none is fetched ahead. */
export function Link({ href, ...props }: Omit<ComponentProps<typeof NextLink>, "href"> & { href: string }) {
  return <NextLink href={`/${useLocale()}${href === "/" ? "" : href}`} prefetch={false} {...props} />;
}
