import type { ArgumentModel } from "../model/model.js";
import { camelCase } from "./casing.js";
import { Scope } from "./scope.js";

/** What cannot name a parameter in a module, and the one import that a method's body uses. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield callMethod`.split(/\s+/),
);

/** Names for the arguments of one list, to serve as parameters or as the labels of a tuple. */
export function parameterNames(args: readonly ArgumentModel[]): string[] {
  const scope = new Scope();
  return args.map((arg, index) => {
    const name = arg.name === undefined ? `arg${index}` : camelCase(arg.name);
    return scope.claim(RESERVED.has(name) ? `${name}_` : name, name);
  });
}

/** The name of our own last parameter, which gives way to the interface's arguments. */
export function trailingName(names: readonly string[], usual: string, otherwise: string): string {
  return new Scope(names).claim(names.includes(usual) ? otherwise : usual);
}
