import { expect, test } from 'vitest';
import { IssueBadge, IssueLabel, IssueSummary } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { LoadingPlan } from './examples/loading-plan.js';

const source = { issues: [{ code: 'late', severity: 'warning', message: 'The ship is late.', path: [], params: {} }] };

conformance('IssueLabel', (props) => <IssueLabel source={source} {...props} />);
conformance('IssueSummary', (props) => <IssueSummary source={source} {...props} />);
conformance('IssueBadge', (props) => (
  <IssueBadge source={source} {...props}>
    <button>Board</button>
  </IssueBadge>
));

test('a badge, a label and a summary follow their checks, and the summary leads to each control', async () => {
  render(<LoadingPlan />);
  const [tonnes, seal] = screen.getAllByRole('textbox');
  expect(tonnes).toHaveAccessibleDescription('Warning: Over 28 tonnes needs the big crane.');
  expect(tonnes).toBeValid();
  expect(seal).toHaveAccessibleDescription(/^Error: .*Seal number/);

  await userEvent.click(screen.getByRole('link', { name: /big crane/ }));
  expect(tonnes).toHaveFocus();
  await userEvent.fill(tonnes, '40');
  expect(tonnes).toBeInvalid();
  expect(screen.getByText('2 errors to correct')).toBeVisible();

  await userEvent.fill(seal, '1234567');
  await userEvent.tab({ shift: true });
  expect(await screen.findByRole('tooltip')).toHaveTextContent(/Error: .*34.*Warning: /);
  await userEvent.fill(tonnes, '20');
  expect(tonnes).toHaveFocus();
  expect([screen.queryByRole('link'), document.querySelector('[data-severity]')]).toEqual([null, null]);
});
