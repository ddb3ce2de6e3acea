import type { GenerateOptions } from "@dbus-gen/codegen";

export const CONFIG_FILE = "dbus-gen.config.json";

/** An object to introspect on a running bus. */
export interface ObjectConfig {
  readonly destination: string;
  readonly path?: string | undefined;
  readonly recursive?: boolean | undefined;
  /** `session`, `system` or an address. */
  readonly bus?: string | undefined;
}

export type OutputSettings = Pick<
  GenerateOptions,
  "include" | "exclude" | "rename" | "knownKeys" | "knownKeysFromDocs" | "runtime" | "importExtension"
>;

/** One thing to generate, from the config or from the command line. */
export interface Output extends OutputSettings {
  /** The folder that relative inputs start from. */
  readonly cwd: string;
  /** An absolute path; absent for standard output. */
  readonly out?: string | undefined;
  readonly inputs?: readonly string[] | undefined;
  readonly objects?: readonly ObjectConfig[] | undefined;
}
