// Drives the playground in Chromium, which is found in PATH unless CHROMIUM names it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { deflateRawSync } from 'node:zlib';
import { built, pixelShader } from '../support.js';
import { openSite } from './site.js';

const site = await openSite(built('web/site'));
after(site.close);

const linkTo = (shader) => `#v1=${deflateRawSync(JSON.stringify(shader)).toString('base64url')}`;
const linkToPixelShader = (source) => linkTo({ source, flags: '-T ps_6_0' });
const settled = (page, state = 'current') => page.waitForSelector(`#output[data-state=${state}]`);
const line = (page, view, text) => page.locator(`${view} .cm-line`, { hasText: text }).first();
const litLines = async (page, view) =>
    (await page.locator(`${view} .lit`).allTextContents()).map((text) => text.trim());

/** The window is tall, as the editors draw only the lines in view. */
function pageTest(name, fragment, body, options = { viewport: { width: 1280, height: 2600 } }) {
    test(name, () => site.withPage(fragment, options, body));
}

async function chooseExample(page, title, state) {
    await page.selectOption('#examples', title);
    await settled(page, state);
}

pageTest('each example shows what it teaches', '', async (page) => {
    const lessons = {
        'Lighting and layout': 'OpImageSampleImplicitLod',
        Swizzles: 'OpVectorShuffle',
        'Bit casts': 'OpBitcast',
        'Replicated composites': 'OpCompositeConstructReplicateEXT',
        'Pointer steps': 'OpPtrAccessChain',
    };
    for (const [title, opcode] of Object.entries(lessons)) {
        await chooseExample(page, title);
        await line(page, '#spirv', opcode).waitFor();
        assert.equal(await page.textContent('#problems'), '', title);
    }
});

pageTest('quick fixes work by pointer and by keyboard', '', async (page) => {
    await chooseExample(page, 'select and its fix', 'failed');
    assert.ok(await page.isDisabled('#download'));
    await page.waitForSelector('.cm-lintRange-error');
    await page.click('#problems .error .fix');
    await line(page, '#spirv', 'OpSelect').waitFor();

    await chooseExample(page, 'NonUniformResourceIndex');
    await page.waitForSelector('.cm-lintRange-warning');
    await page.focus('#editor .cm-content');
    await page.keyboard.press('F8');
    await page.keyboard.press('Control+.');
    await line(page, '#editor', 'Textures[NonUniformResourceIndex(material)]').waitFor();
    await line(page, '#spirv', /OpDecorate .* NonUniform/).waitFor();
    assert.equal(await page.textContent('#problems'), '');
});

pageTest('a line and its instructions light each other', '', async (page) => {
    await settled(page);
    for (const flags of ['-T ps_6_0', '-T ps_6_0 -Zi', '-T ps_6_0 -O0 -fspv-debug=vulkan']) {
        await page.fill('#flags', flags);
        await settled(page);
        await line(page, '#editor', 'float4 albedo').click();
        await page.keyboard.press('ArrowDown');
        await page.locator('#spirv .lit', { hasText: 'OpDot' }).waitFor();
        const instructions = (await litLines(page, '#spirv')).join();
        assert.match(instructions, /Normalize.*OpDot/, flags);
        assert.doesNotMatch(instructions, /OpImageSample|OpLine|Debug/, flags);
    }
    await page.fill('#flags', '-T ps_6_0');
    await settled(page);
    await line(page, '#spirv', 'OpImageSampleImplicitLod').hover();
    assert.match((await litLines(page, '#editor')).join(), /^float4 albedo = [^;]*;$/);
});

pageTest('hover and completion', linkToPixelShader(`// é😀\n${pixelShader}`), async (page) => {
    await settled(page);
    await page.locator('#editor .tok-meta', { hasText: 'SV_Target' }).hover();
    await page.locator('.cm-tooltip-hover', { hasText: 'SV_Target' }).waitFor();
    await page.focus('#editor .cm-content');
    await page.keyboard.press('Control+End');
    await page.keyboard.type('\nstatic float x = smooths');
    await page.locator('.cm-completionInfo', { hasText: 'smoothstep(' }).waitFor();
    await page.click('.cm-tooltip-autocomplete li');
    await line(page, '#editor', /= smoothstep$/).waitFor();
    await page.keyboard.type('(0, 1, 2) + x;');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('Control+i');
    await page.locator('.cm-tooltip-hover', { hasText: 'float x' }).waitFor();
});

const buffer = `cbuffer B { float2 a; float3 b; float2x3 m; float list[9]; float unread; };
    float main() : SV_Target { return a.x + b.x + m[0][0] + list[0]; }`;

pageTest('a layout is drawn with its padding', linkToPixelShader(buffer), async (page) => {
    await settled(page);
    await page.focus('#spirv-tab');
    await page.keyboard.press('ArrowRight');
    const titles = await page.$$eval('.span', (spans) => spans.map((span) => span.title));
    assert.deepEqual(titles.slice(0, 6), [
        'float2 a: 8 bytes at 0',
        'padding: 8 bytes at 8',
        'float3 b: 12 bytes at 16',
        'padding: 4 bytes at 28',
        'float2x3 column 0 m: 8 bytes at 32',
        'padding: 8 bytes at 40',
    ]);
    assert.ok(titles.some((title) => title.startsWith('list[4…8]')));
    assert.ok(titles.includes('float unread: 4 bytes at 224, never used'));
    const width = async (n) => (await page.locator('.span').nth(n).boundingBox()).width;
    assert.equal(Math.round((await width(2)) / (await width(3))), 3);
});

pageTest("the download is the command's module", linkToPixelShader(pixelShader), async (page) => {
    await settled(page);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
    const args = ['-Tps_6_0', '-', '-Fo', '-'];
    const expected = execFileSync(built('hlslc'), args, { input: pixelShader });
    assert.deepEqual(readFileSync(await download.path()), expected);
});

pageTest('a link holds the source and the flags', '', async (page) => {
    await chooseExample(page, 'Swizzles');
    await page.fill('#flags', '-T ps_6_6 -D "É=1 2"');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.click('#share');
    await page.locator('#notice', { hasText: 'copied' }).waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto('about:blank');
    await page.goto(link);
    await line(page, '#editor', 'a.wzyx').waitFor();
    assert.equal(await page.inputValue('#flags'), '-T ps_6_6 -D "É=1 2"');
    await chooseExample(page, 'Bit casts');
    await page.goBack();
    await line(page, '#editor', 'a.wzyx').waitFor();
});

// People hold links like this one. Never change it.
const version1 =
    '#v1=q1Yqzi8tSk5VslJKy8lPLFHITczM09BUsFIIDosPSSxKTy1RqFYoSi0pLcpTCLNWqFXQ11c4vFJJRyktJzG9WMlKSTdEoaA43izeQEHXJczWQM_IVKkWAA';

pageTest('a link of version 1 opens', version1, async (page) => {
    await line(page, '#spirv', 'OpConstant %float 0.25').waitFor();
    assert.equal(await page.inputValue('#flags'), '-T ps_6_0 -DV=0.25');
});

pageTest('a bad link says so, and stays in the address bar', '', async (page) => {
    const links = [
        ['#v2=abc', 'newer'],
        [version1.slice(0, -9), 'damaged'],
        [linkTo({ source: 1, flags: [] }), 'damaged'],
        [linkToPixelShader(' '.repeat(5e6)), 'too large'],
    ];
    for (const [fragment, complaint] of links) {
        await page.goto('about:blank');
        await page.goto(site.url + fragment);
        await settled(page);
        assert.match(await page.textContent('#notice'), RegExp(complaint));
        assert.equal(page.url(), site.url + fragment);
    }
});

const markup = '<img src=x onerror=alert(1)>';
const marked = `#warning ${markup}\n// ${markup}\nstatic float x;\n${pixelShader}`;

pageTest(
    'text from a link stays text',
    linkTo({ source: marked, flags: `-T ps_6_0 -Zi "-DA=${markup}"` }),
    async (page) => {
        await settled(page);
        assert.ok((await page.textContent('#problems')).includes(markup));
        await line(page, '#spirv', markup).waitFor();
        await page.focus('#editor .cm-content');
        await page.keyboard.press('Control+End');
        await page.keyboard.type('\nstatic float y = x');
        await page.keyboard.press('Control+i');
        await page.locator('.cm-tooltip-hover', { hasText: markup }).waitFor();
        assert.equal(await page.locator('img[src]').count(), 0);
    },
);

const doubling = Array.from({ length: 40 }, (_, i) => `#define M${i + 1} M${i} + M${i}\n`).join('');
const slow = `#define M0 1\n${doubling}float main() : SV_Target { return VALUE; }`;

pageTest(
    'a slow compile leaves the page alive, and gives way',
    linkTo({ source: slow, flags: '-T ps_6_0 -DVALUE=M40' }),
    async (page) => {
        await page.locator('#status', { hasText: 'Compiling' }).waitFor();
        await page.fill('#flags', '-T ps_6_0 -DVALUE=7');
        await page.waitForSelector('#output[data-state=waiting]');
        await line(page, '#spirv', 'OpConstant %float 7').waitFor();
        assert.equal(await page.textContent('#problems'), '');
    },
);

const phone = { viewport: { width: 360, height: 700 }, colorScheme: 'dark' };

pageTest(
    'a narrow, dark window, by keyboard',
    '',
    async (page) => {
        await settled(page);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
        const background = await page.evaluate(
            () => getComputedStyle(document.body).backgroundColor,
        );
        assert.ok(
            background.match(/\d+/g).every((channel) => channel < 64),
            background,
        );
        const stops = [];
        for (let i = 0; i < 7; i++) {
            await page.keyboard.press('Tab');
            stops.push(
                await page.evaluate(
                    () => document.activeElement.id || document.activeElement.ariaLabel,
                ),
            );
        }
        assert.deepEqual(stops, [
            'examples',
            'flags',
            'share',
            'download',
            'HLSL source',
            'spirv-tab',
            'SPIR-V assembly',
        ]);
    },
    phone,
);
