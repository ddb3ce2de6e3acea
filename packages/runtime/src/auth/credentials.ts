/** Who is at the other end of a connection. */
export interface Credentials {
  readonly uid?: number;
  readonly pid?: number;
  readonly gids?: readonly number[];
  readonly securityLabel?: string;
}
