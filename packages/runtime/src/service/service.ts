import type { Core, ServiceHooks } from "../connection/core.js";
import { closeUnkept } from "../connection/descriptors.js";
import { answerPeer } from "../connection/replies.js";
import { INTROSPECTABLE, PEER } from "../connection/standard-names.js";
import type { CompiledMethod } from "../descriptor/compiled.js";
import { nodeXml } from "../descriptor/to-xml.js";
import { type DBusError, messageOf, standardError } from "../errors.js";
import type { ReceivedMessage } from "../wire/message.js";
import type { Variant } from "../wire/variant.js";
import { Announcer } from "./announcer.js";
import { Invocation } from "./incoming-call.js";
import { attempt, Late } from "./maybe-async.js";
import { ObjectTree } from "./object-tree.js";
import { propertiesOf } from "./properties-interface.js";
import { ServedInterface } from "./served-interface.js";
import type { ServedProperty } from "./served-property.js";
import type { IncomingCall } from "./service-types.js";
import { INTROSPECTABLE_INTERFACE, PEER_INTERFACE, PROPERTIES_INTERFACE } from "./standard-interfaces.js";

type Target = [served: ServedInterface, method: CompiledMethod];

/** Answers the calls that come to one connection. */
export class Service implements ServiceHooks {
  readonly core: Core;
  readonly tree = new ObjectTree();
  readonly announcer: Announcer;
  readonly #introspectable: ServedInterface;
  readonly #builtIn: readonly ServedInterface[];

  constructor(core: Core) {
    this.core = core;
    this.announcer = new Announcer(core, this.tree);
    this.#introspectable = new ServedInterface(INTROSPECTABLE_INTERFACE, {
      introspect: ({ path }: IncomingCall) => this.#introspect(path),
    });
    this.#builtIn = [this.#introspectable, new ServedInterface(PROPERTIES_INTERFACE, propertiesOf(this))];
  }

  static of(core: Core): Service {
    return (core.service ??= new Service(core)) as Service;
  }

  sendAnnouncements(): void {
    this.announcer.send();
  }

  /** Announces a change in the way that the property declares. With no value, it is invalidated. */
  announce(path: string, served: ServedInterface, { declared }: ServedProperty, value: Variant | undefined): void {
    const { name, access, emitsChanged = "true" } = declared;
    if (!served.active || access === "write" || emitsChanged === "false" || emitsChanged === "const") return;
    this.announcer.changed(path, served, name, emitsChanged === "true" ? value : undefined);
  }

  handleCall(message: ReceivedMessage): void {
    if (message.interface === PEER && answerPeer(this.core, message)) return;
    const call = new Invocation(this.core, message);
    let target: Target | undefined;
    let args: unknown[];
    try {
      target = this.#find(message);
      if (!target) return;
      args = this.#argumentsOf(message, target[1]);
    } catch (error) {
      closeUnkept(message);
      return call.fail(error);
    }
    const [served, method] = target;
    void attempt(
      () => served.invoke(method, args, call),
      (result) => call.reply(method.out, outputsOf(method, result instanceof Late ? result.get() : result)),
      (error) => call.fail(error),
    );
  }

  /** Gives nothing if the call was for Peer, and is answered. */
  #find(message: ReceivedMessage): Target | undefined {
    const { path, interface: interfaceName, member, signature } = message;
    const own = this.tree.interfacesAt(path!);
    let hasInterface = interfaceName === undefined || interfaceName === PEER;
    let overloads: readonly CompiledMethod[] | undefined;
    for (const interfaces of [own, own.length > 0 ? this.#builtIn : [this.#introspectable]]) {
      for (const served of interfaces) {
        if (interfaceName !== undefined && interfaceName !== served.name) continue;
        hasInterface = true;
        const methods = served.methods.get(member!);
        for (const method of methods ?? []) if (method.in.signature === signature) return [served, method];
        overloads ??= methods;
      }
    }
    if (overloads) {
      const expected = overloads.map((method) => `"${method.in.signature}"`).join(" or ");
      throw standardError("InvalidArgs", `${overloads[0]!.fullName} takes ${expected}, not "${signature}"`);
    }
    if (answerPeer(this.core, message)) return undefined;
    if (own.length === 0 && interfaceName !== PEER && interfaceName !== INTROSPECTABLE) throw unknownObject(path!);
    if (!hasInterface)
      throw standardError("UnknownInterface", `The object at ${path} has no interface ${interfaceName}`);
    throw standardError("UnknownMethod", `${interfaceName ?? `The object at ${path}`} has no method ${member}`);
  }

  #argumentsOf(message: ReceivedMessage, method: CompiledMethod): unknown[] {
    if (method.out.hasFds) this.core.requireLink().requireUnixFds(method.fullName);
    try {
      return method.in.fromWire(message);
    } catch (error) {
      throw standardError("InvalidArgs", messageOf(error));
    }
  }

  #introspect(path: string): string {
    const own = this.tree.interfacesAt(path).map(({ descriptor }) => descriptor);
    const children = this.tree.childrenOf(path);
    if (own.length === 0 && children.length === 0 && path !== "/") throw unknownObject(path);
    // A node on the way to objects is not one itself.
    return nodeXml(
      own.length === 0 ? [] : [PEER_INTERFACE, INTROSPECTABLE_INTERFACE, PROPERTIES_INTERFACE, ...own],
      children,
    );
  }
}

function unknownObject(path: string): DBusError {
  return standardError("UnknownObject", `There is no object at ${path}`);
}

function outputsOf({ out, fullName }: CompiledMethod, result: unknown): readonly unknown[] {
  const count = out.list.length;
  if (count < 2) return count === 0 ? [] : [result];
  if (Array.isArray(result) && result.length === count) return result;
  throw new TypeError(`${fullName} must return an array of its ${count} outputs`);
}
