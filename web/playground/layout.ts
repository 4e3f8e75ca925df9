// Works out which bytes of a buffer each member takes, and which are padding.
import type { Reflection, Type } from '../api/index.js';

export interface Span {
    kind: 'member' | 'padding' | 'omitted';
    offset: number;
    size: number;
    /** Such as `lights[1].color`. */
    path: string;
    typeName: string;
}

/** How many elements are drawn of an array, and of one without a length. */
const mostElements = 4;
const unboundedElements = 2;
const mostSpans = 200;

/** Returns spans that cover the type from its first byte, in order. */
export function spansOf(contents: Type, structs: Reflection['structs']): Span[] {
    const members: Span[] = [];

    function add(kind: Span['kind'], offset: number, size: number, path: string, typeName = '') {
        const last = members.at(-1);
        // Bit-fields share an integer.
        if (last?.offset === offset) last.path += `, ${path}`;
        else members.push({ kind, offset, size, path, typeName });
    }

    function visit(type: Type, offset: number, path: string): void {
        if (members.length >= mostSpans || (type.kind === 'struct' && !type.size)) return;
        if (type.kind === 'struct') {
            for (const member of structs[type.struct]?.members ?? []) {
                const inner = [path, member.name].filter(Boolean).join('.');
                if (member.name || !member.bit_width)
                    visit(member.type, offset + member.offset, inner);
            }
        } else if (type.kind === 'array') {
            const { stride = 0, length, element } = type;
            const shown = stride && (length ? Math.min(length, mostElements) : unboundedElements);
            for (let i = 0; i < shown; i++)
                visit(element, offset + i * stride, `${path}[${String(i)}]`);
            const rest = (type.size ?? 0) - shown * stride;
            if (length > shown && rest > 0) {
                add(
                    'omitted',
                    offset + shown * stride,
                    rest,
                    `${path}[${String(shown)}…${String(length - 1)}]`,
                );
            }
        } else if (type.kind === 'matrix' && type.stride) {
            const { row_major, rows, columns, bits, stride } = type;
            const size = ((row_major ? columns : rows) * bits) / 8;
            for (let i = 0; i < (row_major ? rows : columns); i++) {
                const part = `${type.name} ${row_major ? 'row' : 'column'} ${String(i)}`;
                add('member', offset + i * stride, size, path, part);
            }
        } else {
            add('member', offset, type.size ?? 0, path, type.name);
        }
    }

    visit(contents, 0, '');
    const size =
        contents.size ??
        (contents.kind === 'array' ? unboundedElements * (contents.stride ?? 0) : 0);
    return withPadding(members, size, members.length < mostSpans ? 'padding' : 'omitted');
}

function withPadding(members: Span[], size: number, tailKind: Span['kind']): Span[] {
    const spans: Span[] = [];
    let end = 0;
    const fillTo = (offset: number, kind: Span['kind']) => {
        if (offset > end)
            spans.push({ kind, offset: end, size: offset - end, path: '', typeName: '' });
    };
    // packoffset and vk::offset may put members in any order.
    for (const member of members.sort((a, b) => a.offset - b.offset)) {
        fillTo(member.offset, 'padding');
        spans.push(member);
        end = Math.max(end, member.offset + member.size);
    }
    fillTo(size, tailKind);
    return spans;
}
