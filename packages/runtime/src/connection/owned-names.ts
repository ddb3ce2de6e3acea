import { EventEmitter } from "node:events";
import { standardError } from "../errors.js";
import { BUS, checkName } from "../wire/names.js";
import { addTo } from "./collections.js";
import type { Core } from "./core.js";
import { busMethod } from "./standard-names.js";
import type { NameOwnership, RequestNameOptions } from "./types.js";

// The flags and replies of RequestName.
const ALLOW_REPLACEMENT = 1;
const REPLACE_EXISTING = 2;
const DO_NOT_QUEUE = 4;
const PRIMARY_OWNER = 1;
const IN_QUEUE = 2;
const ALREADY_OWNER = 4;

class Claim extends EventEmitter implements NameOwnership {
  readonly name: string;
  readonly options: RequestNameOptions;
  readonly release: () => Promise<void>;
  owned = false;
  /** Stops holding the process and following the name. */
  drop: () => void = () => {};

  constructor(name: string, options: RequestNameOptions, release: (claim: Claim) => Promise<void>) {
    super();
    this.name = name;
    this.options = options;
    this.release = () => release(this);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.release();
  }
}

/** The well-known names that this connection has asked for. */
export class OwnedNames {
  readonly #core: Core;
  readonly #claims = new Map<string, Set<Claim>>();
  /** What the bus says we own, however it was requested. */
  readonly owned = new Set<string>();

  constructor(core: Core) {
    this.#core = core;
  }

  request(name: string, options: RequestNameOptions): Promise<NameOwnership> {
    return new Promise((resolve, reject) => {
      if (this.#core.settings.peer) throw standardError("NotSupported", "A peer-to-peer connection has no names");
      this.#core.requireLink();
      const claim = new Claim(checkName(BUS, name), options, (released) => this.#release(released));
      const granted = (): void => {
        const remove = addTo(this.#claims, name, claim);
        const letGo = this.#core.hold(() => (claim.owned = false));
        claim.drop = () => (remove(), letGo());
        resolve(claim);
      };
      this.#ask(claim, granted, reject, reject);
    });
  }

  changed(name: string, owned: boolean): void {
    if (owned) this.owned.add(name);
    else this.owned.delete(name);
    for (const claim of [...(this.#claims.get(name) ?? [])]) {
      // The bus has forgotten a replaced owner that did not ask to queue.
      if (!owned && claim.owned && !claim.options.queue) claim.drop();
      this.#update(claim, owned);
    }
  }

  lost(): void {
    this.owned.clear();
    for (const claim of this.#allClaims()) this.#update(claim, false);
  }

  restore(): void {
    for (const claim of this.#allClaims()) {
      const refused = (error: unknown): void => {
        claim.drop();
        this.#core.report(error);
      };
      this.#ask(claim, () => {}, refused);
    }
  }

  #allClaims(): Claim[] {
    return [...this.#claims.values()].flatMap((claims) => [...claims]);
  }

  #ask(claim: Claim, granted: () => void, refused: (error: unknown) => void, lost?: (error: unknown) => void): void {
    const { allowReplacement, replaceExisting, queue } = claim.options;
    const flags =
      (allowReplacement ? ALLOW_REPLACEMENT : 0) |
      (replaceExisting ? REPLACE_EXISTING : 0) |
      (queue ? 0 : DO_NOT_QUEUE);
    this.#core.ask(busMethod("RequestName", "su"), [claim.name, flags], {
      reply: ({ body: [outcome] }) => {
        const owned = outcome === PRIMARY_OWNER || outcome === ALREADY_OWNER;
        if (!owned && outcome !== IN_QUEUE) {
          return refused(standardError("AddressInUse", `The name ${claim.name} is taken; set queue to wait for it`));
        }
        // After a reconnection, NameAcquired has told the claim already, unless it was released meanwhile.
        if (lost) claim.owned = owned;
        granted();
      },
      error: refused,
      lost,
    });
  }

  #update(claim: Claim, owned: boolean): void {
    if (claim.owned === owned) return;
    claim.owned = owned;
    this.#core.emit(claim, owned ? "acquired" : "lost");
  }

  async #release(claim: Claim): Promise<void> {
    const wasHeld = this.#claims.get(claim.name)?.has(claim);
    claim.owned = false;
    claim.drop();
    if (!wasHeld || this.#claims.has(claim.name)) return;
    // Sent as a request is, so that a later request cannot overtake it. A lost connection takes the name with it.
    await new Promise((resolve, reject) => {
      this.#core.ask(busMethod("ReleaseName", "s"), [claim.name], { reply: resolve, error: reject, lost: resolve });
    });
  }
}
