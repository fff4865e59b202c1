export { email, httpLink, httpsLink, ip, ipv4, ipv6, link, wwwLink } from './addresses.js';
export { defaultValue, trim } from './changes.js';
export {
  alphaDash,
  mustContainMin,
  mustContainOne,
  name,
  notContain,
  onlyAlphanumeric,
  onlyLetters,
  onlyNumbers,
  shouldOnlyContain,
} from './characters.js';
export { custom } from './custom.js';
export { after, before, date, expirationDate, future, minAge, past } from './dates.js';
export { length, maxLength, minLength, rangeLength } from './length.js';
export { greaterThan, integer, lessThan, maxValue, minValue, number, rangeValue } from './numbers.js';
export { creditCard, numberPattern, regExp } from './patterns.js';
export { boolean, equal, noneOf, oneOf, required, sameAs } from './presence.js';
export { time, time12, time24 } from './times.js';
