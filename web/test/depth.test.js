// Deep input compiles or gets a located error, however little of the engine's stack is left.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { findDepthFaults } from './deep-input.js';
import { packageUrl } from './support.js';

const { load } = await import(packageUrl('node/index.js'));
const compiler = await load();

test('on the main thread', () => assert.deepEqual(findDepthFaults(compiler), []));

test('under a caller that has used most of the stack', () => {
    assert.deepEqual(findDepthFaults(compiler, 0.8), []);
});

test('on a worker with a small stack', async () => {
    const code = `import { parentPort } from 'node:worker_threads';
        import { load } from '${packageUrl('node/index.js')}';
        import { findDepthFaults } from '${new URL('deep-input.js', import.meta.url)}';
        parentPort.postMessage(findDepthFaults(await load(), 0.01));`;
    const url = new URL(`data:text/javascript,${encodeURIComponent(code)}`);
    const worker = new Worker(url, { resourceLimits: { stackSizeMb: 0.4 } });
    assert.deepEqual(await once(worker, 'message'), [[]]);
});

test('on an engine that optimises the quick probe away', async (context) => {
    const { Instance } = WebAssembly;
    let slowProbes = 0;
    context.mock.method(WebAssembly, 'Instance', function (module, imports) {
        const { exports } = new Instance(module, imports);
        const descend = (count, holds) => holds && ++slowProbes && exports.descend(count, holds);
        return { exports: { ...exports, descend } };
    });
    assert.deepEqual(findDepthFaults(await load(), 0.7), []);
    assert.ok(slowProbes);
});
