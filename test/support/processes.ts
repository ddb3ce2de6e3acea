import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/** Starts a program that runs beside a test. `stop` ends that one process and waits for it. */
export function start(command: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(command, args, { ...options, stdio: "pipe" });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const exited = once(child, "exit");
  exited.catch((error) => (stderr += error.message));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function nextLine(): Promise<string> {
    const { done, value } = await lines.next();
    if (done) throw new Error(`${command} ended early: ${stderr}`);
    return value;
  }

  async function stop(signal: NodeJS.Signals = "SIGKILL") {
    child.kill(signal);
    await exited;
  }

  return { child, exited, nextLine, stop, stderr: () => stderr, [Symbol.asyncDispose]: () => stop() };
}

/** Runs a program to its end without blocking the event loop, so that a service in the test can answer it. */
export async function run(
  command: string,
  args: string[],
  options: SpawnOptions & { input?: string | Uint8Array } = {},
) {
  const child = spawn(command, args, { ...options, stdio: "pipe" });
  let stdout = "";
  let stderr = "";
  child.stdout.setEncoding("utf8").on("data", (chunk) => (stdout += chunk));
  child.stderr.setEncoding("utf8").on("data", (chunk) => (stderr += chunk));
  // A program may end without reading its input.
  child.stdin.on("error", () => {}).end(options.input);
  const [status] = await once(child, "close");
  return { status: status as number | null, stdout, stderr };
}
