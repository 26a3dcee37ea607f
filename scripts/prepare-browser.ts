// Runs before the tests, so that they do not all try to install the browser at once.
import { findOrInstallBrowser } from './browser';

console.log(`Browser for the tests: ${findOrInstallBrowser()}`);
