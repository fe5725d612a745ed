import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { startSession, type Choice } from './storage/session';
import './ui/theme.css'; // Before the components, whose styles build on these two.
import './ui/page.css';
import { App } from './ui/App';
import { OpeningProblem } from './ui/OpeningProblem';

const root = createRoot(document.getElementById('root')!);

function show(page: ReactNode): void {
  root.render(<StrictMode>{page}</StrictMode>);
}

async function start(choice: Choice): Promise<void> {
  show(
    <p className="splash" role="status">
      Loading 50,000 cities…
    </p>,
  );
  try {
    const outcome = await startSession(choice);
    if ('problem' in outcome) return show(<OpeningProblem {...outcome} onChoose={start} />);
    show(
      <Provider store={outcome.store}>
        <App onRetrySave={outcome.retrySave} />
      </Provider>,
    );
  } catch (error) {
    show(
      <p className="splash" role="alert">
        The cities could not be loaded. {String(error)}
      </p>,
    );
  }
}

await start('open');
