// Input that nests deeply, for any JavaScript engine: this file imports nothing.

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1)).join('');

const shader = (declarations, body) => `StructuredBuffer<int> In; RWStructuredBuffer<int> Out;
${declarations}\n[numthreads(1, 1, 1)] void main() { int x = In[0];\n${body}\n}`;

const structs = (count, member) =>
    `struct S0 { int v; }; ${repeat(count, (i) => `struct S${i} { ${member(`S${i - 1}`)} };`)}`;

const calls = (count, result) =>
    `${result} f0(int x) { return ${result === 'int' ? 'x' : 'Out'}; }` +
    repeat(count, (i) => `${result} f${i}(int x) { if (In[x]) x++; return f${i - 1}(x); }`);

/** What docs/limits.md promises to compile. */
const promised = {
    parentheses: shader('', `Out[0] = ${'(In[1] + '.repeat(250)} x ${')'.repeat(250)};`),
    blocks: shader(
        '',
        `${repeat(120, (i) => `if (In[${i}]) { x++;`)} ${'}'.repeat(120)} Out[0] = x;`,
    ),
    sum: shader('', `Out[0] = x ${repeat(9999, (i) => `+ In[${i}]`)};`),
    arms: shader('', `${repeat(2000, (i) => `if (x == ${i}) Out[${i}] = 1; else `)};`),
    calls: shader(calls(1000, 'int'), 'Out[0] = f1000(x);'),
};

/** What may be refused. Between them these recurse in every stage. */
const extreme = {
    assignments: shader('', `${'x = '.repeat(20_000)} 1;`),
    conditionals: shader('', `Out[0] = ${'x ? In[1] : '.repeat(20_000)} 0;`),
    swizzles: shader('', `Out[0] = x${'.x'.repeat(20_000)};`),
    arguments: shader('', `Out[0] = ${'max(x, '.repeat(500)} 1 ${')'.repeat(500)};`),
    loops: shader('', `${'while (In[x]) '.repeat(20_000)} x++;`),
    inlinedResources: shader(calls(5000, 'RWStructuredBuffer<int>'), 'f5000(x)[0] = 1;'),
    structs: shader(
        `${structs(5000, (inner) => `${inner} v;`)} RWStructuredBuffer<S5000> B;`,
        'B[x] = B[0];',
    ),
    pointers: shader(
        `${structs(5000, (inner) => `vk::BufferPointer<${inner}> v;`)} RWStructuredBuffer<S5000> B;`,
        'B[x] = B[0];',
    ),
    dimensions: shader(
        `static int a${'[1]'.repeat(20_000)};`,
        `Out[0] = a${'[x]'.repeat(20_000)};`,
    ),
    structTemplate: shader(
        'template <int N> struct Up { static const int v = Up<N + 1>::v; };',
        'x = Up<0>::v;',
    ),
    functionTemplate: shader(
        'template <int N> int up() { return ((((up<N + 1>())))); }',
        'x = up<0>();',
    ),
    namespaces: shader(
        `namespace N0 { int v; } ${repeat(5000, (i) => `namespace N${i} { using namespace N${i - 1}; }`)}`,
        'Out[0] = N5000::v;',
    ),
    logic: shader('', `if (x ${'&& In[x] '.repeat(3000)}) Out[0] = 1;`),
    constants: shader(
        `constexpr int down(int n) { return n ? ((down(n - 1) + 1) * 1) : 0; } static const int v = down(500);`,
        'Out[0] = v;',
    ),
    macros: shader('#define M(a) a', `x = ${'M('.repeat(250)} 1 ${')'.repeat(250)};`),
    condition: shader(`#if ${'('.repeat(20_000)} 1 ${')'.repeat(20_000)}\n#endif`, ''),
};

/** Calls `work` with about that share of this thread's stack already used. */
function onUsedStack(share, work) {
    let deepest = 0;
    const descend = (left, ...padding) => {
        deepest = left;
        return left ? [descend(left - 1, ...padding)][0] : work();
    };
    const padding = Array(200).fill(0);
    try {
        descend(1e9, ...padding);
    } catch {
        // The overflow has measured the stack.
    }
    return descend(Math.floor((1e9 - deepest) * share), ...padding);
}

/** Returns a line for each input with a wrong outcome. An exception is one too. */
export function findDepthFaults(compiler, usedShare = 0) {
    const faults = [];
    for (const [name, source] of Object.entries({ ...promised, ...extreme })) {
        const request = { source, args: '-T cs_6_6 -Wall -fspv-debug=vulkan' };
        try {
            const result = onUsedStack(usedShare, () => compiler.compile(request));
            const error = result.diagnostics.find(({ severity }) => severity === 'error');
            const mayBeRefused = usedShare || name in extreme;
            if (!result.ok && !(mayBeRefused && error.name === 'limit' && error.range)) {
                faults.push(`${name}: ${result.messages.slice(0, 200)}`);
            }
            onUsedStack(usedShare, () => compiler.ask(request, 'completions', source.length - 2));
        } catch (error) {
            faults.push(`${name}: ${error}`);
        }
    }
    return faults;
}
