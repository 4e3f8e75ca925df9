// Colours for HLSL and for SPIR-V assembly. style.css gives the classes their looks.
import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';

/** The first rule that matches gives the token its tag. */
type Rules = [pattern: RegExp, tag: string | null][];

function words(list: string): RegExp {
    return new RegExp(`^(?:${list.trim().split(/\s+/).join('|')})\\b`);
}

const keywords = words(`
    break case cbuffer centroid class column_major const constexpr continue default discard do else
    enum export false for globallycoherent groupshared if in inline inout linear namespace
    nointerpolation noperspective operator out packoffset precise register return row_major sizeof
    snorm static struct switch tbuffer template this true typedef typename uniform unorm using while`);

const types = words(String.raw`
    (?:bool|u?int|dword|half|float|double|min1\d[a-z]+|(?:u?int|float)\d\d_t)(?:[1-4](?:x[1-4])?)?
    void vector matrix \w*(?:Buffer|BufferPointer|Stream|Patch) \w*Texture(?:[123]D|Cube)\w*
    Sampler\w*State SubpassInput\w* Ray(?:Desc|Query|tracingAccelerationStructure)`);

const hlslRules: Rules = [
    [/^\/\/.*/, 'comment'],
    [/^"(?:[^"\\]|\\.)*"?/, 'string'],
    [/^#\s*\w*|^SV_\w+/, 'meta'],
    [/^\.?\d(?:[eE][+-]|[\w.])*/, 'number'],
    [keywords, 'keyword'],
    [types, 'typeName'],
    [/^\w+(?=\s*\()/, 'labelName'],
    [/^\w+/, null],
];

const spirvRules: Rules = [
    [/^;.*/, 'comment'],
    [/^Op[A-Z]\w*/, 'keyword'],
    [/^%\w+/, null],
    [/^-?\d[\w.+-]*/, 'number'],
    [/^\w+/, 'typeName'],
];

/** `long` is the one kind of token that may span lines. Its `rest` must match up to its end. */
function language(
    rules: Rules,
    long: { start: string; rest: RegExp; tag: string },
    languageData = {},
): Extension {
    const definition = StreamLanguage.define({
        languageData,
        startState: () => ({ isInLong: false }),
        token(stream, state) {
            if (state.isInLong || stream.match(long.start)) {
                state.isInLong = !stream.match(long.rest);
                if (state.isInLong) stream.skipToEnd();
                return long.tag;
            }
            const rule = rules.find(([pattern]) => stream.match(pattern));
            if (!rule) stream.next();
            return rule?.[1] ?? null;
        },
    });
    return [definition, syntaxHighlighting(classHighlighter)];
}

export const hlsl = language(
    hlslRules,
    { start: '/*', rest: /^.*?\*\//, tag: 'comment' },
    { commentTokens: { line: '//' } },
);

export const spirv = language(spirvRules, { start: '"', rest: /^(?:[^"\\]|\\.)*"/, tag: 'string' });
