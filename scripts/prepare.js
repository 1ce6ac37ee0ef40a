// npm runs this after installing a checkout, before `npm pack`, and when it installs from a git URL.
// Only a package needs the web build: a checkout makes its own when it is first served.
const packing = ["pack", "publish"].includes(process.env.npm_command ?? "");
const fromGit = /[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(process.cwd());

if (packing || fromGit) await import("./build.js");
