// Tries the packed packages as a new user would, from folders outside the checkout.
import './suites/install.mjs';
import './suites/bundles.mjs';
import './suites/runtimes.mjs';
import './suites/programs.mjs';
import './suites/samples.mjs';
import './suites/dev-tools.mjs';
import './suites/publishing.mjs';
