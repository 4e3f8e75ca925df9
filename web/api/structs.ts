// Copies the structs of hlslc.h out of the module's memory. Each field takes four bytes, and the
// header only ever adds fields at the end, so their numbers here stay right.
import type { Machine, Pointer } from './machine.js';
import { itemKinds, type Diagnostic, type Item, type Range } from './types.js';

type Memory = Pick<Machine<unknown>, 'field' | 'text'>;

/** Reads the items that `at` gives for 0, 1 and so on, up to the first NULL. */
export function readList<T>(at: (index: number) => Pointer, read: (item: Pointer) => T): T[] {
    const items: T[] = [];
    for (let item = at(0); item; item = at(items.length)) items.push(read(item));
    return items;
}

class Struct {
    constructor(
        readonly memory: Memory,
        readonly base: Pointer,
    ) {}

    number(field: number): number {
        return this.memory.field(this.base, field);
    }

    text(field: number): string {
        return this.memory.text(this.number(field));
    }

    /** Reads an array of pointers, whose length is in the next field. */
    array<T>(field: number, read: (item: Struct) => T): T[] {
        return Array.from({ length: this.number(field + 1) }, (_, index) =>
            read(new Struct(this.memory, this.memory.field(this.number(field), index))),
        );
    }

    range(field: number): Range {
        const range = new Struct(this.memory, this.number(field));
        return {
            file: range.text(0),
            line: range.number(1),
            column: range.number(2),
            endLine: range.number(3),
            endColumn: range.number(4),
            offset: range.number(5),
            endOffset: range.number(6),
        };
    }

    optionalRange(field: number): Range | null {
        return this.memory.field(this.number(field)) ? this.range(field) : null;
    }
}

export function readDiagnostic(memory: Memory, base: Pointer): Diagnostic {
    const struct = new Struct(memory, base);
    return {
        severity: struct.number(0) === 1 ? 'error' : 'warning',
        name: struct.text(1),
        range: struct.optionalRange(2),
        message: struct.text(3),
        notes: struct.array(4, (note) => ({ range: note.optionalRange(0), message: note.text(1) })),
        edits: struct.array(6, (edit) => ({ range: edit.range(0), replacement: edit.text(1) })),
        editsAreGuess: struct.number(8) !== 0,
    };
}

export function readItem(memory: Memory, base: Pointer): Item {
    const struct = new Struct(memory, base);
    const flags = struct.number(1);
    return {
        kind: itemKinds[struct.number(0)] ?? 'other',
        name: struct.text(2),
        detail: struct.text(3),
        expansion: struct.text(4),
        remarks: struct.text(5),
        range: struct.optionalRange(6),
        definition: struct.optionalRange(7),
        depth: struct.number(8),
        parameters: struct.array(9, (parameter) => memory.text(parameter.base)),
        argument: struct.number(11),
        isDeclaration: (flags & 1) !== 0,
        isBuiltIn: (flags & 2) !== 0,
        isChosen: (flags & 4) !== 0,
    };
}

/** Returns the text of an `hlslc_output` that holds reflection, or else null. */
export function readReflectionOutput(memory: Memory, base: Pointer): string | null {
    const reflectionKind = 8;
    const struct = new Struct(memory, base);
    if (struct.number(0) !== reflectionKind) return null;
    return memory.text(struct.number(2), struct.number(3));
}
