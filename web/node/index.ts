// The package, for Node, whose `fetch` reads no files.
import { readFile } from 'node:fs/promises';
import { Compiler } from '../api/index.js';

export * from '../api/index.js';

/** Loads the compiler from `hlslc.wasm`, which is in the package unless `path` says where. */
export async function load(
    path: string | URL = new URL('../api/hlslc.wasm', import.meta.url),
): Promise<Compiler> {
    return new Compiler(await WebAssembly.compile(await readFile(path)));
}
