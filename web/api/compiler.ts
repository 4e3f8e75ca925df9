// The compiler: turns requests into calls of hlslc.h, and copies the results out.
import { Machine, withoutImports, type Imports, type Pointer } from './machine.js';
import type { Reflection } from './reflection.js';
import { readDiagnostic, readItem, readList, readReflectionOutput } from './structs.js';
import { questions, type Item, type Question, type Request, type Result } from './types.js';

/** The functions of hlslc.h and of web/wasm/bridge.c that are called here. */
interface Exports {
    request_new(
        source: Pointer,
        sourceSize: number,
        path: Pointer,
        args: Pointer,
        argCount: number,
        commandLine: Pointer,
    ): Pointer;
    assembly_of(words: Pointer, wordCount: number): Pointer;
    hlslc_version(): Pointer;
    hlslc_compile(request: Pointer): Pointer;
    hlslc_result_free(result: Pointer): void;
    hlslc_result_status(result: Pointer): number;
    hlslc_result_spirv(result: Pointer, wordCount: Pointer): Pointer;
    hlslc_result_preprocessed(result: Pointer, size: Pointer): Pointer;
    hlslc_result_messages(result: Pointer): Pointer;
    hlslc_result_file(result: Pointer, index: number): Pointer;
    hlslc_result_missing_file(result: Pointer, index: number): Pointer;
    hlslc_result_diagnostic(result: Pointer, index: number): Pointer;
    hlslc_result_output(result: Pointer, index: number): Pointer;
    hlslc_analyze(request: Pointer): Pointer;
    hlslc_analysis_free(analysis: Pointer): void;
    hlslc_analysis_result(analysis: Pointer): Pointer;
    hlslc_ask(analysis: Pointer, question: number, path: Pointer, offset: number): Pointer;
}

const statuses = ['ok', 'failed', 'bad-request', 'out-of-memory'] as const;
const readStatus = { ok: 0, notFound: 1, failed: 3 };

/** A module's memory never shrinks, so an instance that has grown past this is dropped. */
const mostKeptBytes = 64 << 20;

/** One call of the API, and what it must free. */
class Call {
    readonly #blocks: Pointer[] = [];
    #lastFile: Pointer = 0;
    #readFile: Request['readFile'];
    /** What `readFile` threw. It is thrown again once the library has cleaned up. */
    thrown: { error: unknown } | undefined;

    constructor(readonly machine: Machine<Exports>) {}

    own(block: Pointer): Pointer {
        this.#blocks.push(block);
        return block;
    }

    free(): void {
        for (const block of this.#blocks) this.machine.exports.free(block);
        this.machine.exports.free(this.#lastFile);
    }

    storeRequest({ source, path, args = [], readFile }: Request, ownArgs: string[]): Pointer {
        const store = (content: string | Uint8Array | undefined) => {
            if (content === undefined) return { block: 0, size: 0 };
            const stored = this.machine.store(checkContent(content));
            this.own(stored.block);
            return stored;
        };
        this.#readFile = readFile;
        const text = store(source);
        const list = typeof args === 'string' ? ownArgs : [...ownArgs, ...args];
        return this.own(
            this.machine.exports.request_new(
                text.block,
                text.size,
                store(path).block,
                this.own(this.machine.storeStrings(list)),
                list.length,
                store(typeof args === 'string' ? args : undefined).block,
            ),
        );
    }

    /** An `hlslc_read_function`. */
    readFile(path: Pointer, bytes: Pointer, size: Pointer): number {
        if (this.thrown) return readStatus.failed;
        try {
            const content = this.#readFile?.(this.machine.text(path));
            if (content === undefined || content === null) return readStatus.notFound;
            const stored = this.machine.store(checkContent(content));
            this.machine.exports.free(this.#lastFile);
            this.#lastFile = stored.block;
            this.machine.setField(bytes, 0, stored.block);
            this.machine.setField(size, 0, stored.size);
            return readStatus.ok;
        } catch (error) {
            this.thrown = { error };
            return readStatus.failed;
        }
    }
}

/** Catches the likely mistake of code without types, which is an `async` function for files. */
function checkContent(content: string | Uint8Array): string | Uint8Array {
    if (typeof content === 'string' || ArrayBuffer.isView(content)) return content;
    throw new TypeError(`expected a string or a Uint8Array, found ${String(content)}`);
}

/** Firefox speaks of recursion, and the other engines of the call stack. */
function isStackOverflow(error: unknown): boolean {
    return error instanceof Error && /call stack|recursion/i.test(error.message);
}

/** Reflection comes as the output of `-Fre`, which would draw a warning beside `-P`. */
function reflectionArgs({ args = [], reflection = true }: Request): string[] {
    if (!reflection) return [];
    const line = typeof args === 'string' ? args : args.join(' ');
    return !/(^|\s)[-/]P(\s|$)/.test(line) ? ['-Fre', '-'] : [];
}

/** Its calls are synchronous, and keep nothing. It needs no freeing. */
export class Compiler {
    readonly #module: WebAssembly.Module;
    readonly #imports: Imports;
    #machine: Machine<Exports> | undefined;
    /** The innermost call, as `readFile` may itself compile. */
    #call: Call | undefined;
    #hasOverflowed = false;

    /** All results share this getter, as making one for each would slow a small compile. */
    readonly #lazyAssembly: PropertyDescriptor;

    /** Takes the compiled `hlslc.wasm`. `load` finds and compiles that. */
    constructor(module: WebAssembly.Module) {
        this.#module = module;
        const read_file = (_user: Pointer, path: Pointer, bytes: Pointer, size: Pointer) =>
            this.#call?.readFile(path, bytes, size);
        this.#imports = {
            ...withoutImports(module, 'system', 'wasi_snapshot_preview1'),
            api: { read_file },
        };
        const disassemble = this.disassemble.bind(this);
        this.#lazyAssembly = {
            enumerable: true,
            configurable: true,
            get(this: Result) {
                const value = this.words && disassemble(this.words);
                Reflect.defineProperty(this, 'assembly', { value });
                return value;
            },
        };
    }

    get version(): string {
        return this.#run(({ machine }) => machine.text(machine.exports.hlslc_version()));
    }

    /** The size of the memory that is kept between calls. */
    get memoryBytes(): number {
        return this.#machine?.bytes.length ?? 0;
    }

    /** A compile that fails is a result too. */
    compile(request: Request): Result {
        return this.#run((call) => {
            const { exports } = call.machine;
            const result = exports.hlslc_compile(
                call.storeRequest(request, reflectionArgs(request)),
            );
            const copy = this.#copyResult(call, result);
            exports.hlslc_result_free(result);
            return copy;
        });
    }

    /** Answers an editor's question about a byte offset in the main file, whatever its errors. */
    ask(request: Request, question: Question, offset = 0): Item[] {
        return this.#run((call) => {
            const { machine } = call;
            const { exports } = machine;
            const analysis = exports.hlslc_analyze(call.storeRequest(request, []));
            if (!analysis) return [];
            const path = exports.hlslc_result_file(exports.hlslc_analysis_result(analysis), 0);
            const answer = exports.hlslc_ask(
                analysis,
                questions.indexOf(question) + 1,
                path,
                offset,
            );
            const items = readList(
                (index) => machine.field(answer, index),
                (item) => readItem(machine, item),
            );
            exports.hlslc_analysis_free(analysis);
            return items;
        });
    }

    /** Returns null for words that are no module. */
    disassemble(words: Uint32Array): string | null {
        return this.#run((call) => {
            const { machine } = call;
            const copy = call.own(machine.allocate(words.byteLength));
            machine.words.set(words, copy >>> 2);
            const text = call.own(machine.exports.assembly_of(copy, words.length));
            return text ? machine.text(text) : null;
        });
    }

    /** If the engine's optimiser defeats the quick probe of the stack, the slow one takes over. */
    #run<T>(work: (call: Call) => T): T {
        const machine =
            this.#machine ?? new Machine<Exports>(this.#module, this.#imports, this.#hasOverflowed);
        const call = new Call(machine);
        try {
            return this.#perform(call, work);
        } catch (error) {
            if (call.thrown || machine.probesThoroughly || !isStackOverflow(error)) throw error;
            this.#hasOverflowed = true;
            return this.#run(work);
        }
    }

    /**
     * The call takes the instance, and gives it back only if it ends normally: after an exception
     * it may be in any state. A call from inside `readFile` so gets an instance of its own.
     */
    #perform<T>(call: Call, work: (call: Call) => T): T {
        const { machine } = call;
        const outer = this.#call;
        this.#machine = undefined;
        this.#call = call;
        try {
            const value = work(call);
            call.free();
            if (machine.bytes.length <= mostKeptBytes) this.#machine = machine;
            if (call.thrown) throw call.thrown.error;
            return value;
        } finally {
            this.#call = outer;
        }
    }

    #copyResult(call: Call, result: Pointer): Result {
        const { machine } = call;
        const { exports } = machine;
        const text = (start: Pointer) => machine.text(start);
        const size = call.own(machine.allocate(4));
        const spirv = exports.hlslc_result_spirv(result, size) >>> 2;
        const words = spirv ? machine.words.slice(spirv, spirv + machine.field(size)) : null;
        const preprocessed = exports.hlslc_result_preprocessed(result, size);
        const status = statuses[exports.hlslc_result_status(result)] ?? 'failed';
        const json = readList(
            (index) => exports.hlslc_result_output(result, index),
            (output) => readReflectionOutput(machine, output),
        ).find(Boolean);

        const fields = {
            ok: status === 'ok',
            status,
            words,
            preprocessed: preprocessed ? machine.text(preprocessed, machine.field(size)) : null,
            diagnostics: readList(
                (index) => exports.hlslc_result_diagnostic(result, index),
                (diagnostic) => readDiagnostic(machine, diagnostic),
            ),
            messages: text(exports.hlslc_result_messages(result)),
            files: readList((index) => exports.hlslc_result_file(result, index), text),
            missingFiles: readList(
                (index) => exports.hlslc_result_missing_file(result, index),
                text,
            ),
            reflection: json ? (JSON.parse(json) as Reflection) : null,
        };
        return Object.defineProperty(fields, 'assembly', this.#lazyAssembly) as typeof fields &
            Result;
    }
}
