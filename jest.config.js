module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  // Globals are slow to reach from jest's sandbox, and the searches use this one in their inner loops.
  sandboxInjectedGlobals: ['Math'],
  transform: {
    '\\.[jt]sx?$': ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }],
  },
  // These packages ship ES modules only, so they go through the transform too.
  transformIgnorePatterns: ['/node_modules/(?!.*(uuid|strip-bom|clipper2-ts|flatbush|flatqueue)/)'],
};
