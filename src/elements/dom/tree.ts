/** The host of the shadow root that a node is in. */
export const hostOf = (node: Node): Element | undefined => {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? root.host : undefined;
};

export function languageOf(element: Element): string {
  const host = (): string | undefined => {
    const outer = hostOf(element);
    return outer && languageOf(outer);
  };
  return (element.closest('[lang]')?.getAttribute('lang') ?? host()) || 'en';
}

/** While a page loads: the parser is past an element's end tag once anything follows it. */
export function isParsed(node: Node | null): boolean {
  return node !== null && (node.nextSibling !== null || node instanceof ShadowRoot || isParsed(node.parentNode));
}

export const withDescendants = (nodes: Iterable<Node>): Node[] =>
  [...nodes].flatMap((node) => [node, ...withDescendants(node.childNodes)]);
