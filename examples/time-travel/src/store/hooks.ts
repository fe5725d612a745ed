import { useDispatch, useSelector } from 'react-redux';
import type { Store } from './store';

const useAppSelector = useSelector.withTypes<ReturnType<Store['getState']>>();

export const useAppDispatch = useDispatch.withTypes<Store['dispatch']>();
export const useHistory = () => useAppSelector((state) => state.history);
export const useSaving = () => useAppSelector((state) => state.saving);
export const usePresent = () => useAppSelector((state) => state.history.present);
/** The history has no limit, so its first state is always the unedited table. */
export const useOriginal = () => useAppSelector((state) => state.history.at(0)!);
