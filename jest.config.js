module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  transform: {
    '\\.[jt]sx?$': ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }],
  },
  // These packages ship ES modules only, so they go through the transform too.
  transformIgnorePatterns: ['/node_modules/(?!.*(uuid|strip-bom|clipper2-ts|flatbush|flatqueue)/)'],
};
