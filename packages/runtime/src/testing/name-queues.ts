const ALLOW_REPLACEMENT = 1;
const REPLACE_EXISTING = 2;
const DO_NOT_QUEUE = 4;

const REQUEST_REPLY = { primaryOwner: 1, inQueue: 2, exists: 3, alreadyOwner: 4 } as const;
const RELEASE_REPLY = { released: 1, nonExistent: 2, notOwner: 3 } as const;

interface Claim<Owner> {
  readonly owner: Owner;
  flags: number;
}

export type OwnerListener<Owner> = (name: string, from: Owner | undefined, to: Owner | undefined) => void;

/** Who owns each name and who waits for it, by the rules of `RequestName` and `ReleaseName`. */
export class NameQueues<Owner extends object> {
  /** The head of a queue owns the name. No queue is empty. */
  readonly #queues = new Map<string, Claim<Owner>[]>();
  readonly #claimed = new WeakMap<Owner, Set<string>>();
  readonly #changed: OwnerListener<Owner>;

  constructor(changed: OwnerListener<Owner>) {
    this.#changed = changed;
  }

  names(): string[] {
    return [...this.#queues.keys()];
  }

  ownerOf(name: string): Owner | undefined {
    return this.#queues.get(name)?.[0]?.owner;
  }

  queueOf(name: string): Owner[] {
    return (this.#queues.get(name) ?? []).map((claim) => claim.owner);
  }

  /** The names that it has or waits for, oldest claim first. */
  claimsOf(owner: Owner): string[] {
    return [...(this.#claimed.get(owner) ?? [])];
  }

  request(name: string, owner: Owner, flags: number): number {
    const queue = this.#queues.get(name) ?? [];
    const head = queue[0];
    if (head?.owner === owner) {
      head.flags = flags;
      return REQUEST_REPLY.alreadyOwner;
    }
    const takesOver = !head || (flags & REPLACE_EXISTING && head.flags & ALLOW_REPLACEMENT);
    if (!takesOver && flags & DO_NOT_QUEUE) {
      this.release(name, owner);
      return REQUEST_REPLY.exists;
    }

    const place = queue.findIndex((claim) => claim.owner === owner);
    if (place >= 0) queue.splice(place, 1);
    // In dbus-daemon, one who asks to replace the owner and may not goes ahead of all who wait.
    const newPlace = takesOver ? 0 : flags & REPLACE_EXISTING ? 1 : place >= 0 ? place : queue.length;
    queue.splice(newPlace, 0, { owner, flags });
    this.#queues.set(name, queue);
    this.#claimed.set(owner, (this.#claimed.get(owner) ?? new Set<string>()).add(name));
    if (!takesOver) return REQUEST_REPLY.inQueue;

    if (head && head.flags & DO_NOT_QUEUE) this.release(name, head.owner);
    this.#changed(name, head?.owner, owner);
    return REQUEST_REPLY.primaryOwner;
  }

  release(name: string, owner: Owner): number {
    const queue = this.#queues.get(name);
    if (!queue) return RELEASE_REPLY.nonExistent;
    const place = queue.findIndex((claim) => claim.owner === owner);
    if (place < 0) return RELEASE_REPLY.notOwner;
    queue.splice(place, 1);
    this.#claimed.get(owner)?.delete(name);
    if (queue.length === 0) this.#queues.delete(name);
    if (place === 0) this.#changed(name, owner, queue[0]?.owner);
    return RELEASE_REPLY.released;
  }
}
