// `node bench/scale.js [WORD]`, after a build: CPU time and memory for each job, at a tenth of its size and in full.
// Work that is linear costs about ten times as much in full; what is bounded costs about the same memory.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generate } from "@dbus-gen/codegen";
import { connect } from "@dbus-gen/runtime";
import * as workloads from "../test/scale/workloads.js";
import { memoryInUse } from "../test/support/usage.js";

const MB = 1024 * 1024;

async function generateInterfaces(size, { peak }) {
  const interfaceXml = (_, index) => `<interface name="org.example.Thing${index}">
    <!-- Finds the things that match. -->
    <method name="Find"><arg name="filter" type="a{sv}"/><arg name="paths" type="ao" direction="out"/></method>
    <property name="Level" type="d" access="readwrite"/>
    <signal name="Moved"><arg name="place" type="(ii)"/></signal>
  </interface>`;
  const folder = mkdtempSync(join(tmpdir(), "dbus-gen-scale-"));
  try {
    writeFileSync(join(folder, "things.xml"), `<node>${Array.from({ length: size }, interfaceXml).join("")}</node>`);
    const { files } = await generate({ inputs: [folder] });
    await peak();
    if (files.size !== size + 1) throw new Error(`${size} interfaces gave ${files.size} files`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const JOBS = [
  [workloads.subscriptions, 10_000],
  [workloads.propertyWatches, 10_000],
  [workloads.exportedObjects, 10_000],
  [workloads.objectView, 5000],
  [workloads.messageInPieces, 64 * MB],
  [workloads.keysChosenByPeer, 100_000],
  [workloads.callsToDeafPeer, 100_000],
  [workloads.serviceOfDeafPeer, 300_000],
  [workloads.serverOfDeafPeer, 300_000],
  [generateInterfaces, 5000],
];

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

// A private bus with the session bus's generous limits.
const flags = ["--session", `--address=unix:tmpdir=${tmpdir()}`, "--nofork", "--print-address"];
const daemon = spawn("dbus-daemon", flags, { stdio: ["ignore", "pipe", "inherit"] });
process.on("exit", () => daemon.kill());
const address = String(await once(daemon.stdout, "data")).trim();
const [service, client] = [await connect(address), await connect(address)];

/** The time of this process alone, without that of measuring memory. */
async function measure(workload, size) {
  const before = await memoryInUse();
  let memory;
  let start = cpuMilliseconds();
  async function peak() {
    const paused = cpuMilliseconds();
    memory = ((await memoryInUse()) - before) / MB;
    start += cpuMilliseconds() - paused;
  }
  await workload(size, { service, client, peak });
  return { time: cpuMilliseconds() - start, memory };
}

const printRow = (name, ...cells) => console.log(name.padEnd(20) + cells.map((cell) => cell.padStart(12)).join(""));
printRow("Job", "Size at 10x", "CPU ms, 1x", "10x", "Ratio", "MB, 1x", "10x");
for (const [workload, size] of JOBS.filter(([{ name }]) => name.includes(process.argv[2] ?? ""))) {
  const tenth = Math.round(size / 10);
  // Once unmeasured, so that compiling the code does not make the small run look slow.
  await measure(workload, tenth);
  const [small, large] = [await measure(workload, tenth), await measure(workload, size)];
  const figures = [small.time, large.time, large.time / small.time, small.memory, large.memory];
  printRow(workload.name, String(size), ...figures.map((figure) => figure.toFixed(1)));
}
// The bus is a child that lives until this process ends.
process.exit();
