// Shared with the other layers only. Nothing here is public API.
export { type Finding, labelFromName, toIssue, translateLabel } from './issues/finding.js';
export { isError, SEVERITIES } from './issues/issue.js';
export { perLocale } from './messages/per-locale.js';
export { type Catalog, checkLocale, DEFAULT_LOCALE, translate, type LanguageSettings } from './messages/translate.js';
export { nearestName } from './rule-strings/nearest-name.js';
export { compile } from './chains/chain.js';
export type { CompiledRules } from './validators/create-validator.js';
export type { RuleStep, RuleContext, ValidationEnvironment } from './validators/rule-context.js';
export { isStandardSchema } from './validators/standard-schema.js';
export { isRecord, isSameValue, readField } from './validators/values.js';
