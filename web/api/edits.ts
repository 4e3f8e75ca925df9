// Bridges the compiler's offsets, which count bytes of UTF-8, and the indices of strings.
import type { Edit } from './types.js';

/** Converts places in one text. A place past the end becomes the end. */
export class Offsets {
    /** The offset of each index. Both halves of a surrogate pair have the same. */
    readonly #offsets: Uint32Array;
    /** The compiler's offsets start after a byte-order mark. */
    readonly #start: number;

    constructor(text: string) {
        this.#offsets = new Uint32Array(text.length + 1);
        this.#start = text.startsWith('\uFEFF') ? 1 : 0;
        let offset = 0;
        for (let index = this.#start; index < text.length;) {
            const code = text.codePointAt(index) ?? 0;
            if (code > 0xffff) this.#offsets[++index] = offset;
            offset += code < 0x80 ? 1 : code < 0x800 ? 2 : code <= 0xffff ? 3 : 4;
            this.#offsets[++index] = offset;
        }
    }

    offsetOf(index: number): number {
        return this.#offsets[Math.min(index, this.#offsets.length - 1)] ?? 0;
    }

    indexOf(offset: number): number {
        let low = this.#start;
        let high = this.#offsets.length - 1;
        while (low < high) {
            const middle = (low + high) >>> 1;
            if (this.offsetOf(middle) < offset) low = middle + 1;
            else high = middle;
        }
        return low;
    }
}

/** Applies edits to the text of the file that they name. They must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
    const offsets = new Offsets(text);
    const inOrder = [...edits].sort(
        (a, b) => a.range.offset - b.range.offset || a.range.endOffset - b.range.endOffset,
    );
    let edited = '';
    let done = 0;
    for (const { range, replacement } of inOrder) {
        const start = offsets.indexOf(range.offset);
        if (start < done) throw new RangeError('the edits overlap');
        edited += text.slice(done, start) + replacement;
        done = offsets.indexOf(range.endOffset);
    }
    return edited + text.slice(done);
}
