// The package, for browsers, their workers and bundlers.
import { Compiler } from './compiler.js';

export { Compiler };
export { applyEdits, Offsets } from './edits.js';
export type * from './reflection.js';
export type { Diagnostic, Edit, Item, Note, Question, Range, Request, Result } from './types.js';

/** Loads the compiler from `hlslc.wasm`, which lies beside this file unless `url` says where. */
export async function load(
    url: string | URL = new URL('./hlslc.wasm', import.meta.url),
): Promise<Compiler> {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`cannot load ${String(url)}: ${String(response.status)}`);
    return new Compiler(await WebAssembly.compile(await response.arrayBuffer()));
}
