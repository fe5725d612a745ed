import { useDispatch, useSelector } from 'react-redux';
import type { openStore, Root } from '#store';

type Store = Awaited<ReturnType<typeof openStore>>;

export const useAppSelector = useSelector.withTypes<Root>();
export const useAppDispatch = useDispatch.withTypes<Store['dispatch']>();
