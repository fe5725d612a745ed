import { useDispatch, useSelector } from 'react-redux';
import type { Root, Store } from './store';

export const useAppSelector = useSelector.withTypes<Root>();
export const useAppDispatch = useDispatch.withTypes<Store['dispatch']>();
