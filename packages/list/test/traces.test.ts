// Replays Joseph Gentle's keystroke recordings (github.com/josephg/editing-traces, CC BY 4.0).
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ImmutableList } from '@keepsake/list';
import { check, checkDiff } from './support';

const folder = process.env.KEEPSAKE_TRACES;
const VERSIONS_KEPT = 12;

if (!folder) {
  test.skip('editing traces: skipped because KEEPSAKE_TRACES is unset', () => {});
} else {
  test.each(['sveltecomponent', 'seph-blog1'])('%s replays, and keeps its history', (name) => {
    const trace = JSON.parse(gunzipSync(readFileSync(join(folder, `${name}.json.gz`))).toString());
    const patches = trace.txns.flatMap((txn) => txn.patches);
    const interval = Math.ceil(patches.length / VERSIONS_KEPT);
    let list = ImmutableList.from<string>(trace.startContent);
    const history: [typeof list, string][] = [];
    patches.forEach(([position, count, text], i) => {
      if (i % interval === 0) history.push([list, list.join('')]);
      list = list.replaceRange(position, position + count, text);
    });
    history.push([list, trace.endContent]);
    history.forEach(([version, text], i) => {
      check(version, [...text]);
      if (i > 0) checkDiff(history[i - 1][0], version);
    });
  });
}
