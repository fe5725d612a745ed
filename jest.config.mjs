export default {
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Tests are transpiled, not type-checked: the type tests in test/types have their own run.
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }],
  },
  moduleNameMapper: {
    '^@keepsake/collections$': '<rootDir>/src/index.ts',
    '^@keepsake/collections/node$': '<rootDir>/src/node.ts',
    '^@keepsake/(\\w+)/(internal|node)$': '<rootDir>/packages/$1/src/$2.ts',
    '^@keepsake/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  maxWorkers: '100%',
  testTimeout: 120_000,
};
