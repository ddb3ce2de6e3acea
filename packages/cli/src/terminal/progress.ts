import { stderr } from "./streams.js";
import { escapeControls } from "./text.js";

const QUIET_START_MS = 300;
const REDRAW_MS = 80;
const ERASE_LINE = "\r\x1b[K";

/** Runs `work`, which reports on one line of standard error: only on a terminal, and only if it takes a while. */
export async function withProgress<T>(work: (report: (text: string) => void) => Promise<T>): Promise<T> {
  if (!stderr.isTerminal) return work(() => {});
  const started = Date.now();
  let latest = "";
  let shown = "";
  const timer = setInterval(() => {
    if (latest === shown || Date.now() - started < QUIET_START_MS) return;
    shown = latest;
    stderr.write(ERASE_LINE + stderr.paint("dim", escapeControls(shown).slice(0, stderr.columns - 1)));
  }, REDRAW_MS);
  try {
    return await work((text) => (latest = text));
  } finally {
    clearInterval(timer);
    if (shown) stderr.write(ERASE_LINE);
  }
}
