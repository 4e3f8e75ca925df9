// Draws a module's reflection: its entry points, its resources and the layouts of its buffers.
import type { EntryPoint, Reflection, StageVariable, Type } from '../api/index.js';
import { counted, element } from './dom.js';
import { spansOf, type Span } from './layout.js';

const rowBytes = 16;
const colourCount = 5;
/** Of each list, so that a huge module cannot hold up the page. */
const mostItems = 64;

function some<T>(items: T[], draw: (item: T) => HTMLElement): HTMLElement[] {
    const drawn = items.slice(0, mostItems).map(draw);
    const left = items.length - drawn.length;
    return left ? [...drawn, element('p.facts', `and ${String(left)} more`)] : drawn;
}

function card(
    name: string,
    facts: (string | false | undefined)[],
    ...parts: (HTMLElement | undefined)[]
) {
    const heading = element(
        'h3',
        name,
        ' ',
        element('span.facts', facts.filter(Boolean).join(' · ')),
    );
    return element('section.card', heading, ...parts);
}

function drawSpan(span: Span, bytes: number, isUsed: boolean): HTMLElement {
    const cell = element(
        `div.span.${span.kind}`,
        span.kind === 'padding' ? counted(bytes, 'byte') : element('b', span.path || '…'),
        ' ',
        element('span', span.typeName),
    );
    cell.classList.toggle('unused', !isUsed);
    cell.style.gridColumnEnd = `span ${String(bytes)}`;
    const what = `${span.typeName} ${span.path}`.trim() || span.kind;
    cell.title = `${what}: ${counted(span.size, 'byte')} at ${String(span.offset)}${isUsed ? '' : ', never used'}`;
    return cell;
}

/** Draws rows of 16 bytes. A long span gets only its first row and its last. */
function drawLayout(spans: Span[], usedMembers?: string[]): HTMLElement {
    const rows = new Map<number, HTMLElement>();
    const colours = new Map<string, number>();
    for (const span of spans) {
        const path = span.path.replace(/\[.*?\]/g, '').replace(/^\./, '');
        const isUsed =
            !usedMembers ||
            span.kind !== 'member' ||
            usedMembers.some(
                (used) => `${path}.`.startsWith(`${used}.`) || path.startsWith(`${used},`),
            );
        if (span.kind === 'member' && !colours.has(path))
            colours.set(path, colours.size % colourCount);
        const end = span.offset + span.size;
        const startOfRow = (offset: number) => offset - (offset % rowBytes);
        const [first, last] = [startOfRow(span.offset), startOfRow(end - 1)];
        for (const start of new Set([first, Math.min(first + rowBytes, last), last])) {
            const from = Math.max(start, span.offset);
            const cell = drawSpan(span, Math.min(start + rowBytes, end) - from, isUsed);
            cell.style.gridColumnStart = String(from - start + 2);
            cell.dataset.colour = String(colours.get(path));
            const row =
                rows.get(start) ?? element('div.row', element('span.offset', String(start)));
            row.classList.toggle('after-gap', start > 0 && !rows.has(start - rowBytes));
            rows.set(start, row);
            row.append(cell);
        }
    }
    return element('div.layout', ...rows.values());
}

function drawVariable(direction: string, { type, semantic, builtin, location }: StageVariable) {
    const cells = [direction, type.name, semantic, builtin ?? `location ${String(location)}`];
    return element('tr', ...cells.map((text) => element('td', text)));
}

function drawEntryPoint({ name, stage, workgroup_size, inputs, outputs }: EntryPoint): HTMLElement {
    const table = element(
        'table',
        ...some(inputs, (input) => drawVariable('in', input)),
        ...some(outputs, (output) => drawVariable('out', output)),
    );
    return card(
        name,
        [`${stage} shader`, workgroup_size && `${workgroup_size.join(' × ')} threads`],
        table,
    );
}

export function drawReflection(reflection: Reflection): HTMLElement[] {
    /** What the pointers in the buffers point at, by name. */
    const pointees = new Map<string, Type>();
    for (const { members } of reflection.structs) {
        for (const { type } of members) {
            if (type.kind === 'pointer') pointees.set(type.name, type.element);
        }
    }

    function bufferCard(name: string, facts: string[], contents: Type, used?: string[]) {
        const spans = spansOf(contents, reflection.structs);
        const stride = contents.kind === 'array' && contents.stride;
        const size = stride ? `stride ${String(stride)}` : counted(contents.size ?? 0, 'byte');
        return card(name, [...facts, size], drawLayout(spans, used));
    }

    const blockCards = (kind: string, blocks: Reflection['push_constants']) =>
        some(blocks, (block) => bufferCard(block.name, [kind], block.contents, block.used_members));
    const requirements = [...reflection.capabilities, ...reflection.extensions];
    return [
        ...some(reflection.descriptors, ({ name, type_name, set, binding, count, ...rest }) => {
            const length = count === 1 ? '' : `[${String(count || '')}]`;
            const facts = [type_name + length, `set ${String(set)}`, `binding ${String(binding)}`];
            return rest.contents
                ? bufferCard(name, facts, rest.contents, rest.used_members)
                : card(name, facts);
        }),
        ...blockCards('push constants', reflection.push_constants),
        ...blockCards('shader record', reflection.shader_records),
        ...some([...pointees], ([name, type]) => bufferCard(type.name, [`behind ${name}`], type)),
        ...some(reflection.specialization_constants, (constant) =>
            card(constant.name, [
                constant.type.name,
                `constant ${String(constant.id)}`,
                `default ${String(constant.default)}`,
            ]),
        ),
        ...some(reflection.entry_points, drawEntryPoint),
        card('Requires', requirements),
    ];
}
