import * as z from 'zod/mini';
import type { Validator } from '../validators/validator.js';
import { type RuleOptions, textRule } from './rule.js';

/** A test that builds its schema on first use, so that importing or declaring a rule costs nothing. */
function matcher(create: () => z.ZodMiniType, maxLength = Infinity): (text: string) => boolean {
  let schema: z.ZodMiniType | undefined;
  return (text) => text.length <= maxLength && (schema ??= create()).safeParse(text).success;
}

const isEmail = /* @__PURE__ */ matcher(() => z.email(), 254);
const isIpv4 = /* @__PURE__ */ matcher(() => z.ipv4(), 15);
const isIpv6Host = /* @__PURE__ */ matcher(() => z.ipv6(), 45);
const isUrl = /* @__PURE__ */ matcher(() => z.url({ hostname: /^[^.]+(\.[^.]+)*\.?$/ }));
const isDomainUrl = /* @__PURE__ */ matcher(() => z.url({ hostname: /^www(\.[a-z\d-]+)+\.[a-z][a-z\d-]+$/ }));

// zod leans on the URL parser, which forgives spaces, backslashes and missing slashes.
const isIpv6 = (text: string): boolean => !/[^\da-f:.]/i.test(text) && isIpv6Host(text);
const isHttp = (text: string): boolean => /^https?:\/\/[^\s/\\?#]{1,512}([/?#]\S*)?$/i.test(text) && isUrl(text);
const isWww = (text: string): boolean =>
  /^www\.[^\s/\\?#@]{1,512}([/?#]\S*)?$/i.test(text) && isDomainUrl(`https://${text}`);

/** An email address. */
export function email(options?: RuleOptions): Validator {
  return textRule('email', isEmail, options);
}

/** A link that starts with `http://`, `https://` or `www.`. */
export function link(options?: RuleOptions): Validator {
  return textRule('link', (text) => isHttp(text) || isWww(text), options);
}

/** A link that starts with `http://`. */
export function httpLink(options?: RuleOptions): Validator {
  return textRule('httpLink', (text) => /^http:/i.test(text) && isHttp(text), options);
}

/** A link that starts with `https://`. */
export function httpsLink(options?: RuleOptions): Validator {
  return textRule('httpsLink', (text) => /^https:/i.test(text) && isHttp(text), options);
}

/** A link that starts with `www.`. */
export function wwwLink(options?: RuleOptions): Validator {
  return textRule('wwwLink', isWww, options);
}

/** An IPv4 or IPv6 address. */
export function ip(options?: RuleOptions): Validator {
  return textRule('ip', (text) => isIpv4(text) || isIpv6(text), options);
}

/** An IPv4 address. */
export function ipv4(options?: RuleOptions): Validator {
  return textRule('ipv4', isIpv4, options);
}

/** An IPv6 address. */
export function ipv6(options?: RuleOptions): Validator {
  return textRule('ipv6', isIpv6, options);
}
