import { setTimeout as sleep } from "node:timers/promises";
import { Facts, stillTrue } from "../cache/facts.js";
import { reportFailure } from "../terminal/failures.js";
import { stderr } from "../terminal/streams.js";

const MIN_PAUSE_MS = 200;
/** Pauses grow with the cost of looking, so that a large input does not keep a core busy. */
const PAUSE_PER_MS_OF_WORK = 30;

/**
 * Looks again rather than listening for events, which miss files that are replaced by renaming, folders that do not
 * exist yet, and mounts shared with a container.
 */
async function nextChange(facts: Facts): Promise<void> {
  const known = facts.all;
  for (let pause = MIN_PAUSE_MS; ;) {
    await sleep(pause);
    const started = performance.now();
    if (!(await stillTrue(known))) return;
    pause = Math.min(2000, Math.max(MIN_PAUSE_MS, (performance.now() - started) * PAUSE_PER_MS_OF_WORK));
  }
}

/** Runs `attempt` now, and again whenever something that it depended on changes, until the process is stopped. */
export async function watch(attempt: (facts: Facts) => Promise<unknown>): Promise<never> {
  for (;;) {
    const facts = new Facts();
    await attempt(facts).catch(reportFailure);
    stderr.print(stderr.paint("dim", `[${new Date().toTimeString().slice(0, 8)}] Watching for changes.`));
    await nextChange(facts);
  }
}
