import { useId, useState } from 'react';
import { useSettings } from 'rolltop/hooks';
import { alphabets, parseRules, rules, type Validator } from 'rolltop/validation';
import '../../view-models/examples/plain-form.css';

const samples: Record<string, Validator> = {
  'required()': rules.required(),
  "equal('yes')": rules.equal('yes'),
  "oneOf(['S', 'M', 'L'])": rules.oneOf(['S', 'M', 'L']),
  "noneOf(['admin'])": rules.noneOf(['admin']),
  'boolean()': rules.boolean(),
  'length(3)': rules.length(3),
  'minLength(8)': rules.minLength(8),
  'maxLength(5)': rules.maxLength(5),
  'rangeLength(2, 5)': rules.rangeLength(2, 5),
  'number()': rules.number(),
  'integer()': rules.integer(),
  'minValue(18)': rules.minValue(18),
  'maxValue(100)': rules.maxValue(100),
  'rangeValue(1, 10)': rules.rangeValue(1, 10),
  'greaterThan(0)': rules.greaterThan(0),
  'lessThan(1)': rules.lessThan(1),
  'onlyLetters()': rules.onlyLetters(),
  'onlyNumbers()': rules.onlyNumbers(),
  'onlyAlphanumeric()': rules.onlyAlphanumeric(),
  'alphaDash()': rules.alphaDash(),
  'name()': rules.name(),
  'shouldOnlyContain(alphabets.hex)': rules.shouldOnlyContain(alphabets.hex),
  "notContain('<>')": rules.notContain('<>'),
  'mustContainOne(alphabets.upper)': rules.mustContainOne(alphabets.upper),
  'mustContainMin(3, alphabets.number)': rules.mustContainMin(3, alphabets.number),
  'regExp(/[A-Z]{2}\\d+/)': rules.regExp(/[A-Z]{2}\d+/),
  "numberPattern('(xxx) xxx-xxxx')": rules.numberPattern('(xxx) xxx-xxxx'),
  'creditCard()': rules.creditCard(),
  'email()': rules.email(),
  'link()': rules.link(),
  'httpLink()': rules.httpLink(),
  'httpsLink()': rules.httpsLink(),
  'wwwLink()': rules.wwwLink(),
  'ip()': rules.ip(),
  'ipv4()': rules.ipv4(),
  'ipv6()': rules.ipv6(),
  "date('dd/MM/yyyy')": rules.date('dd/MM/yyyy'),
  "expirationDate('MM/yy')": rules.expirationDate('MM/yy'),
  "minAge('dd/MM/yyyy', 18)": rules.minAge('dd/MM/yyyy', 18),
  'past()': rules.past(),
  'future()': rules.future(),
  "before('2030-01-01')": rules.before('2030-01-01'),
  "after('2030-01-01')": rules.after('2030-01-01'),
  'time()': rules.time(),
  'time12()': rules.time12(),
  'time24()': rules.time24(),
  'trim()': rules.trim(),
  "defaultValue('none')": rules.defaultValue('none'),
};

function tryParse(source: string): { validator?: Validator; mistake?: string } {
  try {
    return { validator: parseRules(source, { collect: 'all' }) };
  } catch (error) {
    return { mistake: error instanceof Error ? error.message : String(error) };
  }
}

export function Playground() {
  const id = useId();
  const { locale } = useSettings();
  const [sample, setSample] = useState('');
  const [source, setSource] = useState('required|alphaDash|min:8');
  const [value, setValue] = useState('ada l');
  const { validator, mistake } = sample ? { validator: samples[sample], mistake: undefined } : tryParse(source);
  const result = validator?.validate(value, { locale });
  const severity = result?.valid === false ? 'error' : undefined;

  return (
    <div className="plain-form">
      <div>
        <label htmlFor={`${id}-rule`}>Rule</label>
        <select id={`${id}-rule`} value={sample} onChange={(event) => setSample(event.target.value)}>
          <option value="">A rule string</option>
          {Object.keys(samples).map((call) => (
            <option key={call}>{call}</option>
          ))}
        </select>
      </div>
      {!sample && (
        <div>
          <label htmlFor={`${id}-source`}>Rule string</label>
          <input
            id={`${id}-source`}
            value={source}
            onChange={(event) => setSource(event.target.value)}
            aria-invalid={!validator}
            aria-describedby={`${id}-mistake`}
          />
          <p id={`${id}-mistake`} aria-live="polite" data-severity="error">
            {mistake}
          </p>
        </div>
      )}
      <div>
        <label htmlFor={`${id}-value`}>Value</label>
        <input
          id={`${id}-value`}
          value={value}
          onChange={(event) => setValue(event.target.value)}
          aria-invalid={severity === 'error'}
          aria-describedby={`${id}-issues`}
          data-severity={severity}
        />
        <p id={`${id}-issues`} aria-live="polite" data-severity={severity}>
          {result?.valid ? 'Valid.' : result?.issues.map((issue) => issue.message).join('\n')}
        </p>
      </div>
      {result && <pre dir="ltr">{JSON.stringify(result, null, 2)}</pre>}
    </div>
  );
}
