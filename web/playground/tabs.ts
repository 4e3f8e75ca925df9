// A list of tabs that works by pointer and by arrow keys.
import { byId } from './dom.js';

export function setUpTabs(list: HTMLElement): void {
    const tabs = [...list.querySelectorAll('button')];

    function choose(chosen: HTMLElement | undefined): void {
        for (const tab of tabs) {
            tab.setAttribute('aria-selected', String(tab === chosen));
            tab.tabIndex = tab === chosen ? 0 : -1;
            byId(tab.getAttribute('aria-controls') ?? '', HTMLElement).hidden = tab !== chosen;
        }
        chosen?.focus();
    }

    tabs.forEach((tab, index) => {
        tab.onclick = () => {
            choose(tab);
        };
        tab.onkeydown = ({ key }) => {
            const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
            if (step) choose(tabs.at((index + step) % tabs.length));
        };
    });
}
