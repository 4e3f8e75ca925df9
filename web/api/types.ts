// The requests and results of the API. They mirror those of hlslc.h.
import type { Reflection } from './reflection.js';

export interface Request {
    /** The main file. If it is left out, `readFile` is asked for it. */
    source?: string | Uint8Array;
    /** Names the main file in messages and places its includes. `args` may name it instead. */
    path?: string;
    /** dxc's flags: one for each item, or all in a string that is split as a response file is. */
    args?: string | readonly string[];
    /**
     * Supplies a file, or nothing if there is none, so that the search goes on. It is called for
     * each place that is searched, with the folder and the name joined. If it throws, the call
     * that it serves throws the same. Without it there are no files.
     */
    readFile?: (path: string) => string | Uint8Array | null | undefined;
    /** `false` saves the work of `Result.reflection`. */
    reflection?: boolean;
}

/**
 * Lines and columns count from 1, and the end is just past the range. Columns and offsets count
 * bytes of UTF-8; `Offsets` converts them. `file` and the lines follow `#line`, except in an edit.
 */
export interface Range {
    file: string;
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
    offset: number;
    endOffset: number;
}

export interface Note {
    range: Range | null;
    message: string;
}

/** Replaces the text of `range`, which is empty for an insertion. */
export interface Edit {
    range: Range;
    replacement: string;
}

export interface Diagnostic {
    severity: 'error' | 'warning';
    /** Its kind, such as `no-member`. Match on this, as the wording of a message may change. */
    name: string;
    range: Range | null;
    message: string;
    notes: Note[];
    /** Together they make one fix. */
    edits: Edit[];
    /** Whether the fix needs a person's approval, as a spelling suggestion does. */
    editsAreGuess: boolean;
}

export interface Result {
    ok: boolean;
    /** `failed` is a fault of the source, and `bad-request` one of the flags. */
    status: 'ok' | 'failed' | 'bad-request' | 'out-of-memory';
    /** The module. This and the next two are null after a failure, and if the flags make none. */
    words: Uint32Array<ArrayBuffer> | null;
    /** The module as `spirv-as` reads it. It is made when it is first read. */
    readonly assembly: string | null;
    reflection: Reflection | null;
    /** The text made under `-P`. */
    preprocessed: string | null;
    diagnostics: Diagnostic[];
    /** All the diagnostics as the command prints them. */
    messages: string;
    /** What the compile depends on, also after a failure: the main file, then the others. */
    files: string[];
    /** The paths that were tried for includes and gave no file. */
    missingFiles: string[];
}

/** In the order of `hlslc_question`, which counts from 1. */
export const questions = [
    'symbol',
    'references',
    'completions',
    'signatures',
    'outline',
    'inactive',
] as const;
export type Question = (typeof questions)[number];

/** In the order of `hlslc_item_kind`. */
export const itemKinds = [
    'other',
    'variable',
    'constant',
    'field',
    'function',
    'method',
    'struct',
    'enum',
    'type',
    'namespace',
    'buffer',
    'macro',
    'file',
    'keyword',
    'semantic',
    'attribute',
] as const;

/** A part of the answer to a question. Text that does not apply is empty. */
export interface Item {
    kind: (typeof itemKinds)[number];
    name: string;
    /** Its declaration, as HLSL. */
    detail: string;
    /** What this use of a macro expands to. */
    expansion: string;
    /** Lines of plain text: what it does, its binding, its offset and so on. */
    remarks: string;
    /** Where the name is, or an inactive region. */
    range: Range | null;
    definition: Range | null;
    /** In an outline, where members follow their owner. */
    depth: number;
    /** Those of a signature. Each is a part of `detail`. */
    parameters: string[];
    /** Which argument of a signature the offset is in, from 0. */
    argument: number;
    isDeclaration: boolean;
    isBuiltIn: boolean;
    /** Whether this signature fits the call best. */
    isChosen: boolean;
}
