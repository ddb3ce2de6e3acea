export { mockObject } from "./mock-object.js";
export type { MockMethod, MockObject, MockStubs, RecordedCall } from "./mock-types.js";
export { createTestBus, type TestBus, type TestConnectionOptions } from "./test-bus.js";
