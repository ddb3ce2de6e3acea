import fc from "fast-check";

/** A quick round by default. `FUZZ_RUNS=1000000 FUZZ_SEED=7 npx vitest run test/fuzz` goes further. */
export const FUZZ = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 2000),
  seed: Number(process.env.FUZZ_SEED ?? 1),
};

/** The time limit of a fuzz test, which grows with its runs. */
export const FUZZ_TIMEOUT = Math.min(60_000 + FUZZ.numRuns * 10, 2 ** 31 - 1);

/** One of `samples` after a few edits: bytes changed, cut, repeated, or spliced in from `tokens`. */
export function mutationsOf(samples: (string | Uint8Array)[], tokens: (string | Uint8Array)[] = []) {
  const piece = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 4 }),
    fc.constantFrom(...[...tokens, ...samples].map((token) => Buffer.from(token))),
  );
  const edit = fc.record({
    kind: fc.constantFrom("flip", "overwrite", "insert", "cut", "truncate", "repeat"),
    at: fc.noBias(fc.nat(0xffff)),
    size: fc.integer({ min: 1, max: 40 }),
    piece,
  });
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 })).map(([sample, edits]) =>
    edits.reduce((bytes, { kind, at, size, piece }) => {
      const head = bytes.subarray(0, at % (bytes.length + 1));
      const tail = bytes.subarray(head.length);
      const parts = {
        flip: () => [Buffer.from([(tail[0] ?? 0) ^ (1 << (size % 8))]), tail.subarray(1)],
        overwrite: () => [piece, tail.subarray(piece.length)],
        insert: () => [piece, tail],
        cut: () => [tail.subarray(size)],
        truncate: () => [],
        repeat: () => [...Array(size * size).fill(tail.subarray(0, size)), tail],
      };
      return Buffer.concat([head, ...parts[kind]()]);
    }, Buffer.from(sample)),
  );
}
