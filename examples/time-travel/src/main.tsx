import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { loadCities } from './cities/load';
import { createStore } from './store/store';
import { App } from './ui/App';
import './ui/page.css';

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
