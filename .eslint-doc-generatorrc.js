const { format, resolveConfig } = require('prettier');

module.exports = {
  pathRuleDoc: 'rules-docs/{name}.md',
  ruleDocTitleFormat: 'prefix-name',
  ignoreConfig: ['all'],
  ruleListColumns: ['name', 'description', 'configsError', 'configsWarn', 'fixable', 'hasSuggestions'],
  postprocess: async (content, file) => format(content, { ...(await resolveConfig(file)), parser: 'markdown' }),
};
