import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { Providers } from "@/ui/shell/providers";
import "./globals.css";

// Every page is rendered for its request, which carries the content security policy's nonce.
export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Roundtable", template: "%s · Roundtable" },
  description: "Where a residency program builds its schedules together",
  appleWebApp: { capable: true, title: "Roundtable" },
};

export const viewport: Viewport = {
  viewportFit: "cover",
  themeColor: [
    { media: "(prefers-color-scheme: light)", color: "#ffffff" },
    { media: "(prefers-color-scheme: dark)", color: "#1a1d22" },
  ],
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
