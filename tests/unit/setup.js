import fc from 'fast-check';

fc.configureGlobal({ seed: 20_250_329, numRuns: 300 });
