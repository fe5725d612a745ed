export { fileStorage } from './storages/files';
