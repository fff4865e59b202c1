export { type ErrorReply, fromErrorReply, toErrorReply } from './validators/error-reply.js';
export type { Issue, IssuePath, Severity } from './issues/issue.js';
export { ValidationError } from './issues/validation-error.js';
export type { Message, MessageParams, Messages, PluralMessage } from './messages/translate.js';
export { parseRules, type ParseRulesOptions } from './rule-strings/parse-rules.js';
export { alphabets } from './rules/alphabets.js';
export type { CustomContext, CustomIssue, CustomRuleOptions, CustomTest, CustomTestResult } from './rules/custom.js';
export type { ClockRuleOptions, DateRuleOptions } from './rules/dates.js';
export type { RuleOptions } from './rules/rule.js';
export * as rules from './rules/rules.js';
export { listOf, type ListOfOptions } from './shapes/list-of.js';
export { shape, type Shape, type ShapeFields, type ShapeOptions, type ShapeOutput } from './shapes/shape.js';
export { chain } from './chains/chain.js';
export type { ChainOptions } from './validators/create-validator.js';
export type { Clock, CollectMode } from './validators/rule-context.js';
export type {
  CustomRule,
  OutputOf,
  Rules,
  ValidateOptions,
  ValidationResult,
  Validator,
} from './validators/validator.js';
