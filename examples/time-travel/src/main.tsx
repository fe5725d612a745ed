import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { loadCities } from './cities/load';
import { createStore } from './store/store';
import './ui/page.css'; // Before the components, whose styles build on it.
import { App } from './ui/App';

const root = createRoot(document.getElementById('root')!);

try {
  const store = createStore(await loadCities());
  root.render(
    <StrictMode>
      <Provider store={store}>
        <App />
      </Provider>
    </StrictMode>,
  );
} catch (error) {
  root.render(
    <p className="splash" role="alert">
      The cities could not be loaded. {String(error)}
    </p>,
  );
}
