import { type Connection, DBusError } from "@dbus-gen/runtime";
import { type Diagnostic, quoted, warning } from "../model/diagnostic.js";
import { compareText } from "../names/casing.js";
import type { ReadXmlResult } from "../read/read-xml.js";
import { ObjectModel } from "./object-model.js";
import { childPath, fetchXml, type IntrospectOptions, labelOf, readLiveXml, RemoteObject } from "./remote-object.js";

/** Enough to hide the round trip, and far below the system bus's cap on unanswered calls. */
const CALLS_IN_FLIGHT = 8;
const MAX_OBJECTS = 50_000;
const MAX_DEPTH = 64;
const MAX_DISTINCT_XML = 64 * 1024 * 1024;
/** After one of these, no other object would answer either. */
const FATAL_ERRORS = /^org\.freedesktop\.DBus\.Error\.(Disconnected|ServiceUnknown|NameHasNoOwner)$/;

export interface WalkProgress {
  /** How many objects have answered or been skipped. */
  readonly visited: number;
  /** How many are known so far. */
  readonly found: number;
  readonly path: string;
}

export interface WalkOptions extends Omit<IntrospectOptions, "path"> {
  /** Where to start; `/` by default. */
  readonly path?: string | undefined;
  /** The walk rejects as soon as it learns of more objects than this; 50,000 by default. */
  readonly maxObjects?: number | undefined;
  /** Or of one that is more levels than this below the start; 64 by default. */
  readonly maxDepth?: number | undefined;
  readonly onProgress?: ((progress: WalkProgress) => void) | undefined;
}

export interface WalkResult {
  /** Every object that answered, sorted by path. */
  readonly objects: RemoteObject[];
  /** The same objects as one tree. */
  readonly model: ObjectModel;
  /** A warning for each object that was skipped. Those about an object's XML are in its own `diagnostics`. */
  readonly diagnostics: Diagnostic[];
}

function treeOf(objects: readonly RemoteObject[]): ObjectModel {
  const unplaced = new Map(objects.map((object) => [object.path, object]));
  function nodeOf(path: string, name: string): ObjectModel {
    const { model, children = [] } = unplaced.get(path) ?? {};
    unplaced.delete(path);
    const relative = (child: string): string => child.slice(path.length).replace(/^\//, "");
    const nodes = children.map((child) => nodeOf(child, relative(child)));
    return new ObjectModel({ name, interfaces: model?.interfaces ?? [], children: nodes });
  }
  return nodeOf(objects[0]!.path, objects[0]!.path);
}

/** Introspects an object and all below it. A child that refuses, times out or gives malformed XML is skipped. */
export async function walk(bus: Connection, options: WalkOptions): Promise<WalkResult> {
  const { path: start = "/", maxObjects = MAX_OBJECTS, maxDepth = MAX_DEPTH, onProgress, ...common } = options;
  const objects: RemoteObject[] = [];
  const diagnostics: Diagnostic[] = [];
  const found = new Set([start]);
  const waiting = [{ path: start, depth: 0 }];
  // Services have many objects of one kind, which then share one text and one model.
  const texts = new Map<string, string>();
  const models = new Map<string, ReadXmlResult>();
  let distinctXml = 0;
  let visited = 0;

  function refuse(excess: string): never {
    throw new RangeError(`${labelOf({ ...common, path: start })} has ${excess}. Start from a path further down`);
  }

  async function read(place: IntrospectOptions): Promise<RemoteObject | undefined> {
    try {
      const xml = await fetchXml(bus, place);
      if (!texts.has(xml)) {
        texts.set(xml, xml);
        distinctXml += xml.length;
      }
      // Some libraries write the object's own path into its document.
      const kind = xml.replace(`<node name="${place.path}"`, "<node");
      if (!models.has(kind)) models.set(kind, readLiveXml(xml, place));
      return new RemoteObject(bus, place, texts.get(xml)!, models.get(kind)!);
    } catch (cause) {
      const errorName = cause instanceof DBusError ? cause.errorName : "";
      if (place.path === start || common.signal?.aborted || FATAL_ERRORS.test(errorName)) throw cause;
      const reason = (cause as Error).message + (errorName && ` (${errorName})`);
      diagnostics.push(warning(`This object and all below it are skipped: ${reason}`, { file: labelOf(place) }));
      return undefined;
    }
  }

  async function visit(path: string, depth: number): Promise<void> {
    const object = await read({ ...common, path });
    if (distinctXml > MAX_DISTINCT_XML) refuse(`more than the limit of ${MAX_DISTINCT_XML / 1024 / 1024} MiB of XML`);
    if (object) objects.push(object);
    const stray = object?.model.children.find(({ name }) => childPath(path, name) === undefined);
    if (stray) {
      const message = `The child ${quoted(stray.name ?? "")} is skipped, since that is no path below this object`;
      diagnostics.push(warning(message, { file: labelOf({ ...common, path }) }));
    }
    for (const child of object?.children ?? []) {
      if (found.has(child)) continue;
      if (depth >= maxDepth) refuse(`objects deeper than the limit of ${maxDepth} levels`);
      if (found.add(child).size > maxObjects) refuse(`more than the limit of ${maxObjects} objects`);
      waiting.push({ path: child, depth: depth + 1 });
    }
    onProgress?.({ visited: ++visited, found: found.size, path });
  }

  const running = new Set<Promise<void>>();
  while (waiting.length > 0 || running.size > 0) {
    // Depth first, so that an endless tree meets the limit of depth at once.
    for (const { path, depth } of waiting.splice(Math.max(0, waiting.length - (CALLS_IN_FLIGHT - running.size)))) {
      const task: Promise<void> = visit(path, depth).then(() => void running.delete(task));
      running.add(task);
    }
    await Promise.race(running);
  }

  objects.sort((a, b) => compareText(a.path, b.path));
  diagnostics.sort((a, b) => compareText(a.file!, b.file!));
  return { objects, model: treeOf(objects), diagnostics };
}
