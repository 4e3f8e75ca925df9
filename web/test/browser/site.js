// Serves a folder on loopback and opens its pages in Chromium.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { serve } from '../../serve.js';

function findChromium() {
    const inPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
    return process.env.CHROMIUM ?? inPath.find(existsSync) ?? assert.fail('Chromium is missing');
}

export async function openSite(folder) {
    const args = ['--disable-gpu', '--disable-quic'];
    const browser = await chromium.launch({ executablePath: findChromium(), args });
    const { server, url } = await serve(folder, 0);

    /** Fails if the page has an error, opens a dialog or asks another host for anything. */
    async function withPage(path, options, body) {
        const context = await browser.newContext(options);
        context.setDefaultTimeout(60_000);
        const faults = [];
        context.on(
            'request',
            (request) => request.url().startsWith(url) || faults.push(request.url()),
        );
        context.on('weberror', (event) => faults.push(event.error().stack));
        context.on(
            'console',
            (message) => message.type() === 'error' && faults.push(message.text()),
        );
        context.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
        try {
            const page = await context.newPage();
            await page.goto(url + path);
            await body(page);
        } finally {
            await context.close();
            assert.deepEqual(faults, []);
        }
    }

    async function close() {
        await browser.close();
        server.close();
    }

    return { url, withPage, close };
}
