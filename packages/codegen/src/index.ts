export { generate } from "./generate.js";
export { GENERATED_MARKER, isGenerated } from "./marker.js";
export type { Diagnostic } from "./model/diagnostic.js";
export type {
  GenerateOptions,
  GenerateResult,
  Input,
  InterfaceKeys,
  InterfaceRename,
  ReadOptions,
  XmlSource,
} from "./options.js";
