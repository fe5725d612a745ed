import { CityBrowser } from './CityBrowser';
import { Conflicts } from './Conflicts';
import { DiffPanel } from './DiffPanel';
import { HistoryBar } from './HistoryBar';
import { SaveProblem } from './SaveProblem';
import { SaveStatus } from './SaveStatus';
import { useUndoShortcuts } from './useUndoShortcuts';

export function App({ onRetrySave }: { onRetrySave(): void }) {
  useUndoShortcuts();
  return (
    <div className="app">
      <header>
        <h1>
          Keepsake <span>time travel</span>
        </h1>
        <p className="tagline">Every step keeps all 50,000 cities, and costs only what changed.</p>
        <SaveStatus />
      </header>
      <SaveProblem onRetry={onRetrySave} />
      <Conflicts />
      <main>
        <HistoryBar />
        <CityBrowser />
        <DiffPanel />
      </main>
      <footer>
        <p id="keys">
          <kbd>Arrows</kbd> move <kbd>Enter</kbd> edit <kbd>Esc</kbd> cancel <kbd>Ctrl/⌘ Z</kbd>{' '}
          undo <kbd>Ctrl/⌘ Shift Z</kbd> redo
        </p>
        <p>
          Cities from <a href="https://www.geonames.org/">GeoNames</a>, licensed under{' '}
          <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>
        </p>
      </footer>
    </div>
  );
}
