import * as z from 'zod/mini';
import { compileSchema, createValidator } from '../validators/create-validator.js';
import type { Validator } from '../validators/validator.js';
import { trim } from './changes.js';
import { type RuleOptions, textRule } from './rule.js';

/** A test that builds its schema on first use, so that importing or declaring a rule costs nothing. */
function matcher(create: () => z.ZodMiniType, maxLength = Infinity): (text: string) => boolean {
  let schema: z.ZodMiniType | undefined;
  return (text) => {
    if (text.length > maxLength) return false;
    schema ??= create();
    return schema.safeParse(text).success;
  };
}

const isIpv4 = /* @__PURE__ */ matcher(() => z.ipv4(), 15);
const isIpv6Host = /* @__PURE__ */ matcher(() => z.ipv6(), 45);
const isUrl = /* @__PURE__ */ matcher(() => z.url({ hostname: /^[^.]+(\.[^.]+)*\.?$/ }));
const isDomainUrl = /* @__PURE__ */ matcher(() => z.url({ hostname: /^www(\.[a-z\d-]+)+\.[a-z][a-z\d-]+$/ }));

// zod relies on the URL parser, which accepts spaces, backslashes and missing slashes, so a pattern runs first.
const isIpv6 = (text: string): boolean => !/[^\da-f:.]/i.test(text) && isIpv6Host(text);
const isHttp = (text: string): boolean => /^https?:\/\/[^\s/\\?#]{1,512}([/?#]\S*)?$/i.test(text) && isUrl(text);
const isWww = (text: string): boolean =>
  /^www\.[^\s/\\?#@]{1,512}([/?#]\S*)?$/i.test(text) && isDomainUrl(`https://${text}`);

// The grammar of RFC 5321, section 4.1.2. zod's patterns refuse legal addresses, or take `a..b@c`.
const MAX_EMAIL_LENGTH = 254;
const ATOM = /^[\w!#$%&'*+/=?^`{|}~-]+$/;
const QUOTED = /^"(?:[ !#-[\]-~]|\\[ -~])+"$/;
const DOMAIN_LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;
const TOP_LEVEL_DOMAIN = /^(?:[a-z]{2,}|xn--.+)$/i;

function isMailHost(host: string): boolean {
  if (host.startsWith('[') && host.endsWith(']')) {
    const address = host.slice(1, -1);
    return /^IPv6:/i.test(address) ? isIpv6(address.slice('IPv6:'.length)) : isIpv4(address);
  }
  const labels = host.split('.');
  return (
    labels.length > 1 && labels.every((label) => DOMAIN_LABEL.test(label)) && TOP_LEVEL_DOMAIN.test(labels.at(-1)!)
  );
}

function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 0 || text.length > MAX_EMAIL_LENGTH) return false;
  const mailbox = text.slice(0, at);
  const isMailbox = QUOTED.test(mailbox) || mailbox.split('.').every((atom) => ATOM.test(atom));
  return isMailbox && isMailHost(text.slice(at + 1));
}

/** An email address. White space is removed from both ends, as by `trim`. */
export function email(options?: RuleOptions): Validator {
  return createValidator([compileSchema(trim()), compileSchema(textRule('email', isEmail, options))]);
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
