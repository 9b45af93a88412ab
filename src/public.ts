// What `hungryform` and `hungryform/base` export.
export * from './base-exports.js';
export * from './generated/exports.js';
