export { ImmutableStack, type ImmutableStackBuilder, type ImmutableStackFactory } from './api';
