// The part of vscode.sh that drives the browser: colours, an error, a hover, a fix and a variant.
const assert = require('node:assert');
const { execFileSync } = require('node:child_process');
const { chromium } = require('playwright-core');

const [address, folder, picture] = process.argv.slice(2);

async function runCommand(page, name) {
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(`>${name}`);
    await page.locator('.quick-input-list .focused', { hasText: name }).click();
}

function line(page, text) {
    return page.locator('.view-line', { hasText: text });
}

function token(page, inLine, text) {
    return line(page, inLine).locator('span > span', { hasText: text }).first();
}

function colourOf(locator) {
    return locator.evaluate(span => span.ownerDocument.defaultView.getComputedStyle(span).color);
}

async function waitUntil(page, what, condition) {
    for (let tries = 0; !(await condition()); tries++) {
        assert(tries < 150, `waited in vain for ${what}`);
        await page.waitForTimeout(200);
    }
}

async function testColours(page) {
    const colour = (inLine, text) => colourOf(token(page, inLine, text));
    await waitUntil(page, 'the grammar', async () => (await colour('return', 'return')) !== (await colour('return', ';')));
    // Only the server knows that Light is a type, and which lines are left out.
    await waitUntil(page, 'semantic tokens', async () => (await colour('lights :', 'Light')) !== (await colour('lights :', 'lights')));
    assert.equal(await colour('lerp', 'lerp'), await colour('γ', 'γ'));
    await line(page, 'offset 16').waitFor();
    await line(page, 'level:').waitFor();
}

async function testHover(page) {
    await token(page, 'smoothstep', 'smoothstep').hover();
    await page.locator('.monaco-hover', { hasText: 'Rises from 0 at low' }).waitFor();
    if (picture)
        await page.screenshot({ path: picture });
    await page.mouse.move(0, 0);
}

async function testFix(page) {
    await runCommand(page, 'Go to Next Problem (Error, Warning, Info)');
    await page.locator('.marker-widget', { hasText: 'select' }).waitFor();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+.');
    await page.locator('.action-widget .focused', { hasText: 'select' }).waitFor();
    await page.keyboard.press('Enter');
    await line(page, /select\(/).waitFor();
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });
}

async function testVariants(page) {
    await page.locator('.statusbar-item', { hasText: '-DFOG=0' }).click();
    await page.locator('.quick-input-list .monaco-list-row', { hasText: '-DFOG=1' }).click();
    await page.locator('.statusbar-item', { hasText: '-DFOG=1' }).waitFor();
    await line(page, 'weight:').waitFor();
}

async function main() {
    const browser = await chromium.launch({
        executablePath: execFileSync('sh', ['-c', 'command -v chromium']).toString().trim(),
        args: ['--disable-quic', '--disable-lcd-text'],
    });
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    try {
        page.setDefaultTimeout(90000);
        await page.route(url => url.protocol.startsWith('http') && url.origin !== address, route => route.abort());
        await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
        await page.locator('.explorer-item', { hasText: 'sky.hlsl' }).dblclick();
        await page.locator('.squiggly-error').waitFor();
        await runCommand(page, 'Toggle Primary Side Bar Visibility');
        await testColours(page);
        await testHover(page);
        await testFix(page);
        await testVariants(page);
    } catch (error) {
        if (picture)
            await page.screenshot({ path: picture });
        throw error;
    } finally {
        await browser.close();
    }
}

main();
