/** A failure whose message already tells the user the cause and what to try. */
export class Failure extends Error {
  readonly status: number = 1;
}

/** The command line itself is wrong. */
export class UsageError extends Failure {
  override readonly status = 2;
}

/** A failure whose causes have been printed already. */
export class ReportedFailure extends Failure {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether `error` is a system error with one of these codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && "code" in error && codes.includes(String(error.code));
}
