// Takes the README's picture of the playground. Usage: node picture.js SITE_FOLDER FILE.png
import { openSite } from './site.js';

const [folder, path] = process.argv.slice(2);
const site = await openSite(folder);
await site.withPage('', { viewport: { width: 1280, height: 680 } }, async (page) => {
    await page.waitForSelector('#output[data-state=current]');
    await page.locator('#editor .tok-labelName', { hasText: 'saturate' }).hover();
    await page.waitForSelector('.cm-tooltip-hover');
    await page.screenshot({ path });
});
await site.close();
