// One instance of a WebAssembly module: its memory, and the probe of the engine's stack.

/** An address in the module's memory, or 0 for none. */
export type Pointer = number;

export type Imports = Record<string, Record<string, (...args: never[]) => unknown>>;

interface CommonExports {
    memory: WebAssembly.Memory;
    _initialize(): void;
    malloc(size: number): Pointer;
    free(block: Pointer): void;
    descend(frameCount: number, holdsValues: boolean): void;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Stands in for the functions of the named import modules, which must never be called. */
export function withoutImports(module: WebAssembly.Module, ...names: string[]): Imports {
    const imports: Imports = {};
    for (const { module: from, name } of WebAssembly.Module.imports(module)) {
        if (names.includes(from)) {
            (imports[from] ??= {})[name] = () => {
                throw new Error(`hlslc called ${from}.${name}, which this host lacks`);
            };
        }
    }
    return imports;
}

export class Machine<Exports> {
    readonly exports: CommonExports & Exports;
    #bytes = new Uint8Array(0);
    #words = new Uint32Array(0);

    constructor(
        module: WebAssembly.Module,
        imports: Imports,
        readonly probesThoroughly = false,
    ) {
        const engine = { can_descend: (frameCount: number) => this.#canDescend(frameCount) };
        const instance = new WebAssembly.Instance(module, { ...imports, engine });
        this.exports = instance.exports as unknown as CommonExports & Exports;
        this.exports._initialize();
    }

    /** See web/wasm/stack_probe.c. Engines throw different errors for an overflow. */
    #canDescend(frameCount: number): boolean {
        try {
            this.exports.descend(frameCount, this.probesThoroughly);
            return true;
        } catch {
            return false;
        }
    }

    /** The whole memory. Any call may grow it, which empties the views taken before. */
    get bytes(): Uint8Array {
        if (!this.#bytes.length) this.#bytes = new Uint8Array(this.exports.memory.buffer);
        return this.#bytes;
    }

    get words(): Uint32Array {
        if (!this.#words.length) this.#words = new Uint32Array(this.exports.memory.buffer);
        return this.#words;
    }

    /** Reads a field of a struct, or an item of an array, whose parts all take four bytes. */
    field(base: Pointer, index = 0): number {
        return this.words[(base >>> 2) + index] ?? 0;
    }

    setField(base: Pointer, index: number, value: number): void {
        this.words[(base >>> 2) + index] = value;
    }

    /** Reads text up to its NUL, unless a size is given. */
    text(start: Pointer, size?: number): string {
        const end = size === undefined ? this.bytes.indexOf(0, start) : start + size;
        return end === start ? '' : decoder.decode(this.bytes.subarray(start, end));
    }

    allocate(size: number): Pointer {
        const block = size < 2 ** 31 ? this.exports.malloc(size) : 0;
        if (!block) throw new RangeError(`hlslc cannot allocate ${String(size)} bytes`);
        return block;
    }

    /** Writes text where there is room for three bytes a character, and returns its size. */
    #encode(text: string, start: Pointer): number {
        const { bytes } = this;
        // For a flag or a path, a loop is quicker than a call of the encoder.
        let size = 0;
        if (text.length < 64) {
            for (; size < text.length && text.charCodeAt(size) < 0x80; size++)
                bytes[start + size] = text.charCodeAt(size);
        }
        if (size === text.length) return size;
        return encoder.encodeInto(text, bytes.subarray(start, start + text.length * 3)).written;
    }

    /** Copies bytes, or text as UTF-8, and adds a NUL. The caller frees the block. */
    store(content: string | Uint8Array): { block: Pointer; size: number } {
        const isText = typeof content === 'string';
        const capacity = isText ? content.length * 3 : content.length;
        const block = this.allocate(capacity + 1);
        if (!isText) this.bytes.set(content, block);
        const size = isText ? this.#encode(content, block) : content.length;
        this.bytes[block + size] = 0;
        return { block, size };
    }

    /** Makes an array like `argv`. Freeing it frees its strings too. */
    storeStrings(strings: readonly string[]): Pointer {
        const tableSize = (strings.length + 1) * 4;
        const end = strings.reduce((size, string) => size + string.length * 3 + 1, tableSize);
        const table = this.allocate(end);
        let next = table + tableSize;
        strings.forEach((string, index) => {
            this.setField(table, index, next);
            next += this.#encode(string, next);
            this.bytes[next++] = 0;
        });
        this.setField(table, strings.length, 0);
        return table;
    }
}
