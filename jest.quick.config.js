import base from "./jest.config.js";

process.env.THISBUILD_SKIP_DOTNET = "1";

export default {
  ...base,
  testMatch: [
    "<rootDir>/{packages,plugins}/*/test/**/*.test.ts",
    "<rootDir>/test/conformance/offline.test.ts",
  ],
};
