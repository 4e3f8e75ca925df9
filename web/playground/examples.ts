// The examples. Each file gives its flags in its first line, as a test does.
import bitCasts from './examples/bit-casts.hlsl';
import lighting from './examples/lighting.hlsl';
import nonUniform from './examples/non-uniform.hlsl';
import pointers from './examples/pointers.hlsl';
import replicated from './examples/replicated.hlsl';
import select from './examples/select.hlsl';
import swizzles from './examples/swizzles.hlsl';
import type { Shader } from './protocol.js';

/** The cursor starts at `lesson`, so that its instructions are in view. */
function example(title: string, text: string, lesson: string) {
    const lineEnd = text.indexOf('\n');
    const source = text.slice(lineEnd + 1);
    const shader: Shader = { source, flags: text.slice('// args: '.length, lineEnd) };
    return { ...shader, title, cursor: source.indexOf(lesson) };
}

export const firstExample = example('Lighting and layout', lighting, 'float facing');

export const examples = [
    firstExample,
    example('select and its fix', select, 'float3 encoded'),
    example('Swizzles', swizzles, 'result.gathered'),
    example('Bit casts', bitCasts, 'uint bits'),
    example('Replicated composites', replicated, 'float4 lift'),
    example('Pointer steps', pointers, 'float3 ahead'),
    example('NonUniformResourceIndex', nonUniform, 'return'),
];
