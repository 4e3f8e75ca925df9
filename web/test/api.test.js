// The JavaScript API.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { built, packageUrl, pixelShader } from './support.js';

const { load, applyEdits, Offsets } = await import(packageUrl('node/index.js'));
const hlslc = await load();
const args = '-T ps_6_0';
const including = `#include "tint.h"\n${pixelShader.replace('color.bgra', 'color * TINT')}`;

test("a result holds the native command's words, assembly and reflection", () => {
    const native = (...flags) =>
        execFileSync(built('hlslc'), ['-Tps_6_0', '-', ...flags], { input: pixelShader });
    const result = hlslc.compile({ source: pixelShader, args });
    assert.deepEqual([result.ok, result.status, result.diagnostics], [true, 'ok', []]);
    assert.deepEqual(Buffer.from(result.words.buffer), native('-Fo', '-'));
    assert.equal(result.assembly, String(native()));
    assert.deepEqual(result.reflection, JSON.parse(native('-Fre', '-')));
    assert.equal(`hlslc ${hlslc.version}\n`, String(execFileSync(built('hlslc'), ['--version'])));
    assert.equal(structuredClone(result).assembly, result.assembly);
});

test('flags come as a string or a list, and a source as text or bytes', () => {
    const source = pixelShader.replace('color.bgra', 'VALUE');
    const { words } = hlslc.compile({ source, args: '-T ps_6_0 "-DVALUE=1 + 2"' });
    const list = ['-T', 'ps_6_0', '-DVALUE=1 + 2'];
    assert.ok(words);
    for (const bytes of [Buffer.from(source), Buffer.from(`\uFEFF${source}`, 'utf16le')]) {
        assert.deepEqual(hlslc.compile({ source: bytes, args: list }).words, words);
    }
});

test('a failed compile is a result', () => {
    const source = 'struct S { float size; };\nfloat main(S s : S) : SV_Target { return s.sise; }';
    const result = hlslc.compile({ source, path: 'a.hlsl', args });
    const { ok, status, words, assembly, reflection } = result;
    assert.deepEqual(
        [ok, status, words, assembly, reflection],
        [false, 'failed', null, null, null],
    );
    const [error] = result.diagnostics;
    const offset = source.indexOf('sise');
    const place = { line: 2, column: 44, endLine: 2, endColumn: 48, offset, endOffset: offset + 4 };
    assert.deepEqual(error.range, { file: 'a.hlsl', ...place });
    assert.deepEqual(
        [error.severity, error.name, error.editsAreGuess],
        ['error', 'no-member', true],
    );
    assert.equal(applyEdits(source, error.edits), source.replace('sise', 'size'));
    assert.match(result.messages, /^a\.hlsl:2:44: error: /);

    assert.equal(hlslc.compile({ source: '', args }).status, 'failed');
    assert.equal(hlslc.compile({}).status, 'bad-request');
    const badFlag = hlslc.compile({ source: pixelShader, args: '-T nothing' });
    assert.deepEqual([badFlag.status, badFlag.diagnostics[0].range], ['bad-request', null]);
});

test('warnings and notes come through', () => {
    const twice = hlslc.compile({ source: 'int a;\nint a;', args: '-fsyntax-only' });
    assert.equal(twice.diagnostics[0].notes[0].range.line, 1);
    const narrowed = hlslc.compile({ source: pixelShader.replace('float4', 'float2'), args });
    assert.deepEqual([narrowed.ok, narrowed.diagnostics[0].severity], [true, 'warning']);
});

test('edits apply after text that is not ASCII', () => {
    const source = `\uFEFF/* é € 😀 */ ${pixelShader.replace('color.bgra', 'color > 0 ? 1 : 2')}`;
    const { edits } = hlslc.compile({ source, args }).diagnostics[0];
    const fixed = source.replace('color > 0 ? 1 : 2', 'select(color > 0, 1, 2)');
    assert.equal(applyEdits(source, edits), fixed);
    assert.throws(() => applyEdits(source, [...edits, ...edits]), /overlap/);
    const offsets = new Offsets('é😀a');
    assert.deepEqual(
        [0, 1, 3, 4, 9].map((index) => offsets.offsetOf(index)),
        [0, 2, 6, 7, 7],
    );
    assert.deepEqual(
        [0, 2, 6, 7, 99].map((offset) => offsets.indexOf(offset)),
        [0, 1, 3, 4, 4],
    );
});

test('files come from readFile, and from nowhere else', () => {
    const files = { 'src/é.hlsl': including, 'lib/tint.h': Buffer.from('#define TINT 2') };
    const result = hlslc.compile({
        args: `${args} -I lib src/é.hlsl`,
        readFile: (path) => files[path],
    });
    assert.ok(result.ok, result.messages);
    assert.deepEqual(result.files, ['src/é.hlsl', 'lib/tint.h']);
    assert.deepEqual(result.missingFiles, ['src/tint.h']);
    const onDisk = hlslc.compile({ source: `#include "${built('Makefile')}"`, args });
    assert.match(onDisk.messages, /^[^\n]*:1:\d+: error: [^\n]*Makefile/);
});

test('readFile may throw, and may compile', () => {
    const compileWith = (readFile) => hlslc.compile({ source: including, args, readFile });
    assert.throws(() => compileWith(() => assert.fail('from readFile')), /from readFile/);
    assert.throws(() => compileWith(async () => ''), TypeError);
    const nested = () =>
        `#define TINT ${hlslc.compile({ source: '(6 FLAG)', args: '-P -DFLAG=*7' }).preprocessed.split('\n').at(-2)}`;
    assert.match(compileWith(nested).assembly, /OpConstant %float 42\n/);
});

test('-P and `reflection: false` give no reflection, and no warning', () => {
    const text = hlslc.compile({ source: 'A', args: ['-P', '-DA=é'] });
    assert.deepEqual([text.ok, text.words, text.reflection, text.messages], [true, null, null, '']);
    assert.match(text.preprocessed, /é/);
    assert.equal(hlslc.compile({ source: pixelShader, args, reflection: false }).reflection, null);
    assert.equal(hlslc.disassemble(new Uint32Array(9)), null);
});

test('questions are answered in a source with errors', () => {
    const source = 'float twice(float x, int n) { return x * 2; }\nvoid f() { twice(1, oops); }';
    const ask = (question, text) => hlslc.ask({ source }, question, source.lastIndexOf(text));
    const [symbol] = ask('symbol', 'twice');
    assert.deepEqual(
        [symbol.kind, symbol.name, symbol.definition.offset],
        ['function', 'twice', 6],
    );
    assert.deepEqual(
        ask('references', 'twice').map((item) => item.isDeclaration),
        [true, false],
    );
    const [signature] = ask('signatures', 'oops');
    assert.deepEqual([signature.parameters, signature.argument], [['float x', 'int n'], 1]);
    assert.ok(ask('completions', 'oops').find(({ name }) => name === 'lerp').isBuiltIn);
    assert.deepEqual(
        ask('outline', '').map(({ name }) => name),
        ['twice', 'f'],
    );
});

test('no call leaks memory', async () => {
    const compiler = await load();
    const padding = ' '.repeat(20_000);
    const request = { source: including + padding, path: 'a'.repeat(2000), args: args + padding };
    function callEverything() {
        const readFile = () => `#define TINT 2${padding}`;
        assert.ok(compiler.compile({ ...request, readFile }).assembly);
        assert.ok(!compiler.compile(request).ok);
        assert.ok(!compiler.compile({ ...request, args: ['-no-such-flag', padding] }).ok);
        assert.ok(compiler.ask({ ...request, readFile }, 'outline').length);
        assert.throws(() => compiler.compile({ ...request, readFile: assert.fail }));
    }
    callEverything();
    const bytes = compiler.memoryBytes;
    for (let i = 0; i < 500; i++) {
        callEverything();
        assert.equal(compiler.memoryBytes, bytes);
    }
    assert.ok(compiler.compile({ source: pixelShader + ' '.repeat(30e6), args }).ok);
    assert.ok(compiler.memoryBytes <= bytes, 'the memory of a huge compile is given back');
});
