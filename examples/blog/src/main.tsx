import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { openStore } from '#store';
import { App } from './ui/App';

const root = createRoot(document.getElementById('root')!);

try {
  const store = await openStore();
  root.render(
    <StrictMode>
      <Provider store={store}>
        <App />
      </Provider>
    </StrictMode>,
  );
} catch (error) {
  root.render(<p role="alert">The stored posts could not be opened. {String(error)}</p>);
}
