import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

// `@keepsake/*` needs no setting: it resolves to the built packages of the enclosing repository.
export default defineConfig({ plugins: [react()] });
