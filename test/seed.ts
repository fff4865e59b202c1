import fc from 'fast-check';

// Properties repeat exactly unless SEED asks for other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
