import { ImmutableList } from '@keepsake/list';
import { ImmutableMap } from '@keepsake/map';
import { applyJsonPatch, mergeVersions, toJsonPatch, toPlain } from '@keepsake/state';
import type { JsonPatchOperation, MergeChoice, MergeConflict } from '@keepsake/state';
import { show, thrown, typed } from './show.js';

const base = { names: ImmutableMap.of(['a/b', 'Ada']), tags: ImmutableList.of('x', 'y') };
const mine = { names: base.names.set('a/b', 'Eve'), tags: base.tags.push('mine') };
const theirs = { names: base.names.delete('a/b'), tags: base.tags.shift().push('theirs') };

const patch = typed<JsonPatchOperation[]>()(toJsonPatch(base, mine));
show('patch', patch, toPlain(typed<typeof base>()(applyJsonPatch(base, patch))));
show(
  'failed test',
  thrown(() => applyJsonPatch(base, [{ op: 'test', path: '/tags/0', value: 1 }])),
);

const merged = mergeVersions(base, mine, theirs);
show('merged', toPlain(typed<typeof base>()(merged.state)), merged.conflicts);

const resolve = ({ path }: MergeConflict): MergeChoice => ({ value: path.join() });
show('resolved', toPlain(mergeVersions(base, mine, theirs, resolve).state));
