// Gives the size of the WebAssembly, and its time over the native library's on every .vert, .frag
// and .comp file under a folder. Usage: node bench.js PACKAGE_FOLDER NATIVE_TIMES SHADER_FOLDER
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';

const profiles = new Map([
    ['.vert', 'vs_6_6'],
    ['.frag', 'ps_6_6'],
    ['.comp', 'cs_6_6'],
]);
const rounds = 10;
const repetitions = 5;

const [packageFolder = '', nativeTimes = '', shaderFolder = ''] = process.argv.slice(2);
const shaders = readdirSync(shaderFolder, { recursive: true, encoding: 'utf8' }).flatMap((name) => {
    const path = join(shaderFolder, name);
    const profile = profiles.get(extname(name));
    return profile ? { path, profile, source: readFileSync(path, 'utf8') } : [];
});

/** @type {typeof import('../node/index.js')} */
const { load } = await import(pathToFileURL(resolve(packageFolder, 'node/index.js')).href);
const start = performance.now();
const compiler = await load();
const loaded = performance.now();
const readFile = (/** @type {string} */ path) => (existsSync(path) ? readFileSync(path) : null);

/** Times the whole call of the API, with its copies in and out. */
function timeWasm(/** @type {(typeof shaders)[0]} */ { path, profile, source }) {
    const request = { source, path, args: ['-T', profile], readFile, reflection: false };
    const before = performance.now();
    return compiler.compile(request).ok ? (performance.now() - before) * 1e3 : NaN;
}

const [firstTime = NaN] = shaders.slice(0, 1).map(timeWasm);

// The two take turns, so that a busy moment of the machine spoils neither's best.
const best = shaders.map(() => ({ native: Infinity, wasm: Infinity }));
const nativeArgs = [repetitions, ...shaders.flatMap(({ profile, path }) => [profile, path])];
for (let round = 0; round < rounds; round++) {
    const lines = execFileSync(nativeTimes, nativeArgs.map(String), { encoding: 'utf8' }).split(
        '\n',
    );
    shaders.forEach((shader, index) => {
        const times = /** @type {(typeof best)[0]} */ (best[index]);
        times.native = Math.min(times.native, Number(lines[index]));
        for (let i = 0; i < repetitions; i++) times.wasm = Math.min(times.wasm, timeWasm(shader));
    });
}

const accepted = best.filter(({ native, wasm }) => native > 0 && wasm > 0);
if (!accepted.length) throw new Error('there is no shader that both builds accept');
const median = (/** @type {'native' | 'wasm'} */ build) => {
    const sorted = accepted.map((times) => times[build]).sort((a, b) => a - b);
    return sorted[sorted.length >> 1]?.toFixed(1);
};
const logSum = accepted.reduce((sum, { native, wasm }) => sum + Math.log(wasm / native), 0);
const wasm = readFileSync(join(packageFolder, 'api/hlslc.wasm'));
const kb = (/** @type {Buffer} */ bytes) => `${(bytes.length / 1024).toFixed(0)} KB`;

console.log(`hlslc.wasm: ${kb(wasm)}; gzip -9 ${kb(gzipSync(wasm, { level: 9 }))}; brotli ${kb(brotliCompressSync(wasm))}
Node ${process.version} loads it in ${(loaded - start).toFixed(1)} ms, and its first compile takes ${(firstTime / 1e3).toFixed(1)} ms
median of ${accepted.length} shaders: native ${median('native')} us, WebAssembly ${median('wasm')} us
WebAssembly takes ${Math.exp(logSum / accepted.length).toFixed(2)} times as long: the geometric mean, best of ${rounds * repetitions} each`);
