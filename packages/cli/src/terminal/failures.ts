import { Failure, messageOf, ReportedFailure } from "../failure.js";
import { stderr } from "./streams.js";
import { escapeControls } from "./text.js";

/** Prints why a command failed, on one line, and gives the exit status. */
export function reportFailure(error: unknown): number {
  if (!(error instanceof ReportedFailure)) {
    stderr.print(`dbus-gen: ${stderr.paint("red", "error")}: ${escapeControls(messageOf(error))}`);
    if (process.env.DBUS_GEN_DEBUG && error instanceof Error) stderr.print(error.stack ?? "");
  }
  return error instanceof Failure ? error.status : 1;
}
