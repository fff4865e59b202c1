import { useTabs } from 'rolltop/hooks';

const tabs = [
  { id: 'Items', text: 'Two oak desks and a reading lamp.' },
  { id: 'Invoice', text: 'Paid by bank transfer on 12 March.' },
];

export function UnstyledTabs() {
  const { tabListProps, getTabProps, getPanelProps } = useTabs({ items: tabs });
  return (
    <>
      <div aria-label="Order" {...tabListProps}>
        {tabs.map(({ id }) => (
          <button key={id} {...getTabProps(id)}>
            {id}
          </button>
        ))}
      </div>
      {tabs.map(({ id, text }) => (
        <div key={id} {...getPanelProps(id)}>
          {text}
        </div>
      ))}
    </>
  );
}
