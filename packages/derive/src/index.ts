export { derive } from './derive';
export type { View } from './api';
