import fc from 'fast-check';

// Property tests repeat exactly. Set KEEPSAKE_SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env.KEEPSAKE_SEED ?? 1) });
