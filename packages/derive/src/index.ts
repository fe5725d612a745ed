export { derive } from './derive';
export type { GroupedView, SortedView, View } from './api';
