export { listen } from "./listen.js";
export type { Server, ServerEvents, ServerOptions } from "./server-types.js";
