// As much of Angular as angular.ts names. test/hosts builds it against the real packages.
/* eslint-disable @typescript-eslint/no-unused-vars -- Only Angular's compiler reads the type parameters. */
declare module '@angular/core' {
  export class ElementRef<Native> {
    nativeElement: Native;
  }
  export function inject<Instance>(token: new () => unknown): Instance;
  export type ɵɵFactoryDeclaration<Type, Dependencies> = unknown;
  export type ɵɵDirectiveDeclaration<Type, Selector, As, Inputs, Outputs, Queries, Content, Standalone, Hosts> =
    unknown;
  export const ɵɵFactoryTarget: { Directive: number };
  export function ɵɵngDeclareFactory(declaration: object): unknown;
  export function ɵɵngDeclareDirective(declaration: object): unknown;
}

declare module '@angular/forms' {
  export const NG_VALUE_ACCESSOR: unknown;
}
