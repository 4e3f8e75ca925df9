// Makes and finds elements. Strings only ever become text nodes, so no shader can inject markup.

type Child = Node | string | false | undefined;

/** `tag` may carry classes, as in `span.name`. */
export function element(tag: string, ...children: Child[]): HTMLElement {
    const [name = '', ...classes] = tag.split('.');
    const made = document.createElement(name);
    made.classList.add(...classes);
    made.append(...children.filter((child) => child !== false && child !== undefined));
    return made;
}

export function button(tag: string, action: () => void, ...children: Child[]): HTMLElement {
    const made = element(`button.${tag}`, ...children);
    made.onclick = action;
    return made;
}

export function byId<T extends HTMLElement>(id: string, kind: new () => T): T {
    const found = document.getElementById(id);
    if (!(found instanceof kind)) throw new Error(`the page lacks #${id}`);
    return found;
}

export function counted(count: number, noun: string): string {
    return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
