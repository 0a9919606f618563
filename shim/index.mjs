export * from 'perennial-collections/immutable';
export { default } from 'perennial-collections/immutable';
