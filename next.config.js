/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  images: { unoptimized: true },
  serverExternalPackages: ["graphile-worker", "highs", "nodemailer", "pg", "pino"],
  experimental: {
    optimizePackageImports: ["radix-ui"],
    turbopackSourceMaps: false,
    turbopackInputSourceMaps: false,
    mcpServer: false,
    serverMinification: false,
  },
  // Tracing is for deployments without node_modules, and would add a fifth to the build.
  outputFileTracingExcludes: { "*": ["**/*"] },
  // `.ci/run` checks the types once; a user's first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Request paths can hold tokens. The server's own log hides them.
  logging: false,
};

export default config;
