// As much of WordPress's globals as these scripts use.

export interface CodeMirror {
  on(event: 'change', listener: () => void): void;
  save(): void;
  setValue(text: string): void;
  focus(): void;
  setCursor(line: number, column: number): void;
  addLineClass(line: number, where: 'background', name: string): object;
  removeLineClass(line: object, where: 'background', name: string): void;
}

export interface WordPress {
  i18n: { __(text: string, domain: 'hungryform'): string; sprintf(format: string, ...values: unknown[]): string };
  autosave?: { local: { getSavedPostData(): { content: string } | false } };
  codeEditor: { initialize(area: HTMLTextAreaElement, settings: object): { codemirror: CodeMirror } };
  blocks: { registerBlockType(name: string, settings: object): void };
  blockEditor: { useBlockProps(): object };
  components: Record<'Placeholder' | 'SelectControl' | 'ExternalLink', unknown>;
  element: { createElement(type: unknown, props: object | null, ...children: unknown[]): unknown };
}
