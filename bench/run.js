// `npm run bench [JOB...]`: every contender in turn, round after round, and then the medians as a Markdown table.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { JOBS } from "./jobs.js";
import { CLI, here, NODE, SD_BUS, setUp } from "./set-up.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const XML_FOLDER = process.env.BENCH_XML ?? here("../../shared/corpus/NetworkManager+NetworkManager/introspection");
const PEERS = ["dbus-native", "dbus-next", "gdbus-codegen"];
const COLUMNS = ["dbus-gen", ...PEERS, "floor", "sd-bus"];
const IN_NODE = ["dbus-gen", "dbus-native", "dbus-next", "floor"];

const { folder, run } = await setUp();
const each = (names, measure) => Object.fromEntries(names.map((name) => [name, () => measure(name)]));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const show = (figure) => (figure === Infinity ? "timed out" : figure ? Number(figure.toPrecision(3)) : "–");

function milliseconds(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

function inWorkers(job) {
  const { title, count } = JOBS[job];
  const isLong = count < 1000;
  const cpuOf = (output) => (output ? JSON.parse(output).cpu / (isLong ? 1000 : 1) : undefined);
  const contenders = each(IN_NODE, (name) => cpuOf(run(NODE, here("worker.js"), name, job)));
  if (["sequential", "pipelined", "signals"].includes(job)) contenders["sd-bus"] = () => cpuOf(run(SD_BUS, job, count));
  return { title, unit: isLong ? "ms CPU" : "µs CPU", contenders };
}

function generating(title, isFresh) {
  const project = join(folder, "project");
  const out = join(project, "dbus");
  const files = () => readdirSync(XML_FOLDER).map((name) => join(XML_FOLDER, name));
  function ours() {
    if (isFresh) rmSync(project, { recursive: true, force: true });
    mkdirSync(join(project, "node_modules"), { recursive: true });
    writeFileSync(join(project, "package.json"), "{}");
    const generate = () => run(NODE, CLI, "generate", XML_FOLDER, "--out", out);
    if (!isFresh) generate();
    return milliseconds(generate);
  }
  const theirs = () =>
    milliseconds(() => run("gdbus-codegen", "--output-directory", folder, "--generate-c-code", "out", ...files()));
  return { title, unit: "ms", contenders: existsSync(XML_FOLDER) ? { "dbus-gen": ours, "gdbus-codegen": theirs } : {} };
}

const MEASUREMENTS = {
  ...Object.fromEntries(Object.keys(JOBS).map((job) => [job, inWorkers(job)])),
  "first-reply": {
    title: "From process start to first reply",
    unit: "ms",
    rounds: ROUNDS * 6,
    contenders: each(IN_NODE, (name) =>
      milliseconds(() => assert.equal(run(NODE, here(`first-reply/${name}.js`)), "org.freedesktop.DBus\n")),
    ),
  },
  bundle: {
    title: "That client, bundled and minified",
    unit: "kB",
    rounds: 1,
    contenders: each(IN_NODE.slice(0, 3), (name) => {
      const options = { bundle: true, minify: true, platform: "node", format: "esm", write: false, tsconfigRaw: {} };
      const { outputFiles } = buildSync({
        ...options,
        entryPoints: [here(`first-reply/${name}.js`)],
        logLevel: "error",
      });
      return outputFiles[0].contents.length / 1000;
    }),
  },
  generate: generating("Generating NetworkManager's 53 files", true),
  regenerate: generating("The same, nothing changed", false),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASUREMENTS);
const unknown = chosen.filter((name) => !Object.hasOwn(MEASUREMENTS, name));
if (unknown.length > 0) throw new Error(`No job ${unknown}. The jobs are: ${Object.keys(MEASUREMENTS).join(", ")}`);

const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
console.log(`Node ${run(NODE, "--version").trim()}, ${cpus().length} × ${cpus()[0].model}, median of ${ROUNDS}\n`);
row(["Work", "Unit", ...COLUMNS, "Best peer ÷ dbus-gen"]);
row(Array(COLUMNS.length + 3).fill("---"));

for (const name of chosen) {
  const { title, unit, contenders, rounds = ROUNDS } = MEASUREMENTS[name];
  const samples = Object.fromEntries(COLUMNS.map((column) => [column, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [contender, measure] of Object.entries(contenders)) {
      try {
        if (!samples[contender].includes(Infinity)) samples[contender].push(measure());
      } catch (error) {
        if (error.code !== "ETIMEDOUT") throw error;
        samples[contender] = [Infinity];
      }
    }
  }
  const figure = (column) => median(samples[column]);
  const ratio = Math.min(...PEERS.map((peer) => figure(peer) ?? Infinity)) / figure("dbus-gen");
  const figures = COLUMNS.map((column) => show(figure(column)));
  row([title, unit, ...figures, Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : "–"]);
}
process.exit(0);
