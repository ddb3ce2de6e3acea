import type { OptionalKind, ImportDeclarationStructure } from "ts-morph";
import { RUNTIME_NAMES, type RuntimeName } from "../names/declaration-names.js";
import type { InterfacePlan } from "../plan.js";

const VALUES: readonly RuntimeName[] = ["callMethod", "defineInterface", "InterfaceProxy"];

/** The names that one module takes from the runtime. */
export class Imports {
  readonly #declared: ReadonlySet<string>;
  readonly #used = new Set<RuntimeName>();

  constructor(plans: readonly InterfacePlan[]) {
    this.#declared = new Set(plans.flatMap(({ names }) => [names.descriptor, names.proxy]));
  }

  /** The local name of an import. It gives way to a declaration, such as the proxy of `a.b.Interface`. */
  use(name: RuntimeName): string {
    this.#used.add(name);
    return this.#declared.has(name) ? `${name}_` : name;
  }

  declaration(runtime: string): OptionalKind<ImportDeclarationStructure> {
    const namedImports = RUNTIME_NAMES.filter((name) => this.#used.has(name)).map((name) => ({
      name,
      isTypeOnly: !VALUES.includes(name),
      ...(this.use(name) !== name && { alias: this.use(name) }),
    }));
    return { moduleSpecifier: `${runtime}/codegen-v1`, namedImports };
  }
}
