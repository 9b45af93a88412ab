export { Order as default } from './order';
