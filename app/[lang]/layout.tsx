import "@fontsource-variable/inter/index.css";
import "@fontsource-variable/jetbrains-mono/index.css";
import "../_styles/theme.css";
import "../_styles/base.css";
import type { Metadata } from "next";
import { NextIntlClientProvider } from "next-intl";
import { getTranslations } from "next-intl/server";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { AccountProvider } from "../_account/account.tsx";
import { Header } from "../_header/header.tsx";
import { THEME_COOKIE } from "../_header/theme.ts";
import { studyMessages } from "../_i18n/messages.ts";
import { currentVisit } from "../_visit/visit.ts";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("home");
  const { classroom } = await currentVisit();
  return {
    title: { default: `Faísca · ${t("title")}`, template: "%s · Faísca" },
    description: t("lead", { guests: String(classroom.entrance.guests) }),
  };
}

export default async function Layout({ children }: { children: ReactNode }) {
  const { classroom, visitor, lang } = await currentVisit();
  const theme = (await cookies()).get(THEME_COOKIE)?.value;
  return (
    <html lang={lang} data-theme={theme}>
      <body>
        <NextIntlClientProvider messages={studyMessages[lang]}>
          <AccountProvider account={visitor?.account} guests={classroom.entrance.guests}>
            <Header />
            {children}
          </AccountProvider>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
