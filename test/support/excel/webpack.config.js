// The pane's own build and pages, around host-page.ts.
const path = require('node:path');
const configs = require('../../../webpack.config');

const [pane] = configs();

module.exports = {
  ...pane,
  name: 'host',
  entry: { taskpane: path.join(__dirname, 'host-page.ts') },
  output: { ...pane.output, path: path.join(pane.context, '.cache/host') },
  cache: false,
};
