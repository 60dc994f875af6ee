import { testUnderVite, testUnderWebpack } from "../bundlers/bundlers.mjs";

[5, 6, 7].forEach(testUnderVite);
testUnderWebpack("development");
