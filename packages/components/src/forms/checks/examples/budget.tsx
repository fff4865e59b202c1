import { useState } from 'react';
import { type CheckGroup, type CheckMode, createCheck, createCheckGroup, signal, type Signal } from 'rolltop/core';
import { useCheck, useObserved } from 'rolltop/hooks';
import '../../view-models/examples/plain-form.css';

function createBudget(mode: CheckMode) {
  const travel = signal('70');
  const training = signal('45');
  const shares = createCheck({
    mode,
    value: () => [Number(travel.value), Number(training.value)],
    tests: [
      (parts) => parts.reduce((sum, part) => sum + part) === 100 || 'The shares must add up to 100%.',
      (parts) => Math.max(...parts) <= 60 || { severity: 'warning', message: 'A share above 60% needs approval.' },
    ],
  });
  return { travel, training, shares };
}

function setShare(share: Signal<string>, text: string) {
  share.value = text;
}

function Share({ label, share, ...marks }: { label: string; share: Signal<string> }) {
  const text = useObserved(() => share.value);
  return (
    <div>
      <label>
        {label}
        <input type="number" value={text} onChange={(event) => setShare(share, event.target.value)} {...marks} />
      </label>
    </div>
  );
}

function Department({ name, mode, group }: { name: string; mode: CheckMode; group: CheckGroup }) {
  const [{ travel, training, shares }] = useState(() => createBudget(mode));
  const { summary, markProps, issuesProps } = useCheck(shares, { group });
  return (
    <fieldset>
      <legend>{name}</legend>
      <div className="plain-form-row">
        <Share label="Travel" share={travel} {...markProps} />
        <Share label="Training" share={training} {...markProps} />
      </div>
      <p {...issuesProps}>{summary}</p>
    </fieldset>
  );
}

export function Budget() {
  const { check: page, hasErrors, validate, clear } = useCheck(createCheckGroup);
  return (
    <div className="plain-form">
      <Department name="Sales, checked on every change" mode="immediate" group={page} />
      <Department name="Design, checked on demand" mode="demand" group={page} />
      <Department name="Support, on every change after a demand" mode="afterDemand" group={page} />
      <Department name="Legal, on demand until the next change" mode="untilInput" group={page} />
      <div className="plain-form-row">
        <button type="button" onClick={validate}>
          Check all
        </button>
        <button type="button" onClick={clear}>
          Clear
        </button>
        <span role="status">{hasErrors ? 'The budget has errors.' : 'No errors found.'}</span>
      </div>
    </div>
  );
}
