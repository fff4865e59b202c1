/**
 * An ESLint rule that refuses `import(…)`, in code and in types. The rules on layers, areas and cycles, and the registry,
 * follow only import statements.
 * @type {import('eslint').Rule.RuleModule}
 */
export const staticImports = {
  meta: { type: 'problem', messages: { dynamic: 'Use an import statement, which the other checks can follow.' } },
  create: (context) => ({
    /** @param {import('eslint').Rule.Node} node */
    'ImportExpression, TSImportType'(node) {
      context.report({ node, messageId: 'dynamic' });
    },
  }),
};
