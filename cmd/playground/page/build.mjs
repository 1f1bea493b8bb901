// Bundles the page into a folder that already holds lpgo.wasm: node build.mjs GOROOT FOLDER
import { copyFileSync, readFileSync, readdirSync, statSync } from "node:fs";
import { build } from "esbuild";

const [goroot, outdir] = process.argv.slice(2);
const examples = readdirSync("../../../examples")
  .filter((file) => !file.endsWith(".out"))
  .map((file) => ({ file, text: readFileSync(`../../../examples/${file}`, "utf8") }));

await build({
  entryPoints: ["src/main.ts", "src/worker.ts", "src/style.css"],
  outdir,
  bundle: true,
  minify: true,
  target: "es2022",
  alias: { "go-runtime": `${goroot}/lib/wasm/wasm_exec.js` },
  define: { EXAMPLES: JSON.stringify(examples), WASM_BYTES: String(statSync(`${outdir}/lpgo.wasm`).size) },
});
copyFileSync("src/index.html", `${outdir}/index.html`);
