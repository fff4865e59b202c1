import { IssueBadge, IssueLabel, IssueSummary } from 'rolltop';
import { createCheck, createCheckGroup, signal } from 'rolltop/core';
import { useObserved } from 'rolltop/hooks';
import { rules } from 'rolltop/validation';
import '../../view-models/examples/plain-form.css';

const tonnes = signal('31');
const seal = signal('');

const weightCheck = createCheck({
  name: 'tonnes',
  label: 'Weight',
  value: () => tonnes.value,
  tests: [
    rules.maxValue(34),
    rules.maxValue(28, { severity: 'warning', message: 'Over 28 tonnes needs the big crane.' }),
  ],
});
const sealCheck = createCheck({
  name: 'seal',
  label: 'Seal number',
  value: () => seal.value,
  tests: ['required|digits:7'],
});
const plan = createCheckGroup({ members: [weightCheck, sealCheck] });

export function LoadingPlan() {
  return (
    <div className="plain-form" style={{ gap: 16, justifyItems: 'start' }}>
      <IssueBadge source={weightCheck}>
        <input
          name="tonnes"
          aria-label="Tonnes"
          value={useObserved(() => tonnes.value)}
          onChange={(event) => (tonnes.value = event.target.value)}
        />
      </IssueBadge>
      <div>
        <input
          name="seal"
          aria-label="Seal number"
          aria-describedby="seal-issues"
          placeholder="Seal number"
          value={useObserved(() => seal.value)}
          onChange={(event) => (seal.value = event.target.value)}
        />
        <IssueLabel id="seal-issues" source={sealCheck} />
      </div>
      <IssueSummary source={plan} />
    </div>
  );
}
