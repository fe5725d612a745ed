export { ImmutableQueue, type ImmutableQueueBuilder, type ImmutableQueueFactory } from './api';
