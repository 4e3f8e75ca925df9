// What the page asks of its workers, and what they answer.
import type { Diagnostic, Item, Question, Reflection } from '../api/index.js';

export const shaderPath = 'shader.hlsl';

export interface Shader {
    source: string;
    flags: string;
}

export interface Compiled {
    diagnostics: Diagnostic[];
    ok: boolean;
    words: Uint32Array<ArrayBuffer> | null;
    /** The lines of the assembly, or of the preprocessed text. */
    listing: string[];
    /** For each of those, the line of the source that it comes from, or 0. */
    sourceLines: number[];
    reflection: Reflection | null;
}

export interface Tasks {
    compile(shader: Shader): Compiled;
    ask(input: Shader & { question: Question; offset: number }): Item[];
}

/** The first message to a worker is the compiled `hlslc.wasm`, and the rest are these. */
export type Job = {
    [Name in keyof Tasks]: { task: Name; input: Parameters<Tasks[Name]>[0] };
}[keyof Tasks];
