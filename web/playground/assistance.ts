// Hover and completion, from the compiler's answers.
import { autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import type { EditorState, Extension } from '@codemirror/state';
import {
    activateHover,
    hoverTooltip,
    keymap,
    type EditorView,
    type Tooltip,
} from '@codemirror/view';
import { Offsets, type Item } from '../api/index.js';
import { element } from './dom.js';

type Question = 'symbol' | 'completions';

export type Ask = (source: string, question: Question, offset: number) => Promise<Item[] | null>;

/** The icons that CodeMirror has for kinds of item. */
const icons: Partial<Record<Item['kind'], string>> = {
    field: 'property',
    struct: 'class',
    buffer: 'class',
    macro: 'constant',
    semantic: 'constant',
    attribute: 'keyword',
};

function describe({ detail, remarks, expansion }: Item): HTMLElement {
    return element(
        'div.description',
        detail && element('code', detail),
        remarks && element('p', remarks.trim()),
        expansion && element('code', `expands to ${expansion}`),
    );
}

export function assistance(ask: Ask): Extension {
    async function askAt(state: EditorState, question: Question, index: number): Promise<Item[]> {
        const source = state.doc.toString();
        return (await ask(source, question, new Offsets(source).offsetOf(index))) ?? [];
    }

    async function complete(context: CompletionContext) {
        const word = context.matchBefore(/[A-Za-z_]\w*/);
        const isInNumber = context.matchBefore(/\b\d[\w.]*/);
        const mayBegin = !isInNumber && (word ?? context.matchBefore(/\.|::/));
        if (!mayBegin && !context.explicit) return null;
        const items = await askAt(context.state, 'completions', context.pos);
        // The swizzles on offer follow what is typed, so that list is asked for again.
        const areSwizzles = items[0]?.kind === 'field' && items[0].isBuiltIn;
        return {
            from: word?.from ?? context.pos,
            validFor: areSwizzles ? undefined : /^\w*$/,
            options: items.map((item, index) => ({
                label: item.name,
                type: icons[item.kind] ?? item.kind,
                sortText: String(index).padStart(6, '0'),
                info: item.detail || item.remarks ? () => describe(item) : undefined,
            })),
        };
    }

    async function explain(state: EditorState, index: number): Promise<Tooltip | null> {
        const mostShown = 6;
        const word = state.wordAt(index);
        const items = word ? await askAt(state, 'symbol', word.from) : [];
        if (!word || !items.length) return null;
        const dom = element('div', ...items.slice(0, mostShown).map(describe));
        return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
    }

    /** CodeMirror drops a late answer if the view has changed at all, so the key asks ahead. */
    let answered: Tooltip | null = null;
    const hover = hoverTooltip(({ state }, index) => answered ?? explain(state, index), {
        hideOnChange: true,
    });

    function hoverAtCursor(view: EditorView): boolean {
        const { state } = view;
        const { head } = state.selection.main;
        void explain(state, head).then((tooltip) => {
            if (!tooltip || view.state.doc !== state.doc) return;
            answered = tooltip;
            activateHover(view, head, 1, { tooltip: hover });
            answered = null;
        });
        return true;
    }

    return [
        autocompletion({ override: [complete] }),
        hover,
        keymap.of([{ key: 'Mod-i', run: hoverAtCursor }]),
    ];
}
