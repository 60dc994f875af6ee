import { testUnderVite, testUnderWebpack } from "../bundlers/bundlers.mjs";

testUnderVite(8);
testUnderWebpack("production");
