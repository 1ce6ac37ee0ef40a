import type { MetadataRoute } from "next";

/** Lets a phone put Roundtable on its home screen. The icons keep to the middle, so any mask fits them. */
export default function manifest(): MetadataRoute.Manifest {
  return {
    id: "/",
    name: "Roundtable",
    short_name: "Roundtable",
    description: "Your shifts, your colleagues' and your swaps",
    start_url: "/",
    display: "standalone",
    background_color: "#f6f6f4",
    theme_color: "#ffffff",
    icons: [
      { src: "/icon1.png", sizes: "192x192", type: "image/png" },
      { src: "/icon2.png", sizes: "512x512", type: "image/png" },
      { src: "/icon2.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
    ],
  };
}
