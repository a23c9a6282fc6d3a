module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.(ts|m?js)$': '@swc/jest' },
  transformIgnorePatterns: ['/node_modules/(?!(@nestjs|flatbush|flatqueue)/)'],
  testTimeout: 60_000,
};
