// The package's own files in Chromium, unbundled, on a page and on a worker, whose stack is smaller.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { built, scratchFolder } from '../support.js';
import { openSite } from './site.js';

const folder = scratchFolder();
cpSync(built('web/package/api'), folder, { recursive: true });
cpSync(new URL('../deep-input.js', import.meta.url), join(folder, 'deep-input.js'));
writeFileSync(join(folder, 'index.html'), '<link rel="icon" href="data:,">');
writeFileSync(
    join(folder, 'check.js'),
    `import { load } from './index.js';
    import { findDepthFaults } from './deep-input.js';
    export const faults = findDepthFaults(await load());
    if (!self.document) postMessage(faults);`,
);
const site = await openSite(folder);
after(site.close);

const expectNoFaults = (find) => () =>
    site.withPage('', {}, async (page) => assert.deepEqual(await page.evaluate(find), []));

test(
    'deep input on a page',
    expectNoFaults(async () => (await import('./check.js')).faults),
);

test(
    'deep input on a worker',
    expectNoFaults(
        () =>
            new Promise((resolve, reject) => {
                const worker = new Worker('./check.js', { type: 'module' });
                worker.onmessage = ({ data }) => resolve(data);
                worker.onerror = ({ message }) => reject(new Error(message));
            }),
    ),
);
