// The tarball, installed outside the sources as a user would install it.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { built, pixelShader, scratchFolder } from './support.js';

const cwd = scratchFolder();
const run = (command, ...args) => execFileSync(command, args, { cwd });
const tool = (name) => fileURLToPath(new URL(`../node_modules/.bin/${name}`, import.meta.url));
const write = (name, text) => writeFileSync(join(cwd, name), text);

const { version } = JSON.parse(readFileSync(built('web/package/package.json')));
write('package.json', '{ "type": "module" }');
write('a.hlsl', pixelShader);
run('npm', 'install', '--offline', '--no-audit', '--no-fund', built(`hlslc-${version}.tgz`));
const expected = run(built('hlslc'), '-Tps_6_0', 'a.hlsl', '-Fo', '-');

test('the command compiles, and fails with status 1', () => {
    run('npx', '--no', '--', 'hlslc', '-T', 'ps_6_0', 'a.hlsl', '-Fo', 'a.spv');
    assert.deepEqual(readFileSync(join(cwd, 'a.spv')), expected);
    const failed = spawnSync('node_modules/.bin/hlslc', ['-Tps_6_0', '-'], { cwd, input: 'oops' });
    assert.equal(failed.status, 1);
    assert.match(String(failed.stderr), /:1:\d+: error: /);
});

test('the API compiles, from TypeScript that its types check', () => {
    write(
        'host.ts',
        `import { load, type Result } from 'hlslc';
        declare const process: { stdout: { write(bytes: Uint8Array): void } };
        const result: Result = (await load()).compile({ source: '${pixelShader}', args: '-T ps_6_0' });
        // @ts-expect-error There may be no words.
        void result.words.length;
        if (result.words) process.stdout.write(new Uint8Array(result.words.buffer));`,
    );
    run(tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', 'host.ts');
    assert.deepEqual(run(process.execPath, 'host.js'), expected);
});

test("a bundle for browsers needs none of Node's modules", () => {
    write('page.js', "export { load } from 'hlslc';");
    assert.doesNotMatch(String(run(tool('esbuild'), '--bundle', 'page.js')), /node:/);
});

test('it carries its licences, and the module is at most 400 KB under gzip', () => {
    const installed = join(cwd, 'node_modules/hlslc');
    assert.ok(['LICENSE', 'NOTICES'].every((name) => readdirSync(installed).includes(name)));
    const { length } = gzipSync(readFileSync(join(installed, 'api/hlslc.wasm')), { level: 9 });
    assert.ok(length <= 400 * 1024, `it takes ${length} bytes`);
});
