import { createContext, createRef, memo, useContext, useEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Button, ContextMenu, Dialog, List, Menu, MenuBar, MenuItem, MenuRadioGroup, MenuRadioItem } from 'rolltop';
import { MenuSeparator, Ribbon, RibbonGroup, RibbonMenuButton, RibbonTab, Submenu } from 'rolltop';
import { beforeEach, expect, test, vi } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';

const acted = vi.fn();
const trigger = <Button>File</Button>;
const listed = () => [...screen.getByRole('menu').children].map((child) => child.textContent || '-');
const rightClick = (text) => userEvent.click(screen.getByText(text), { button: 'right' });

const Action = memo(function Action({ name, shortcut, allowed = true }) {
  return (
    allowed && (
      <MenuItem shortcut={shortcut} onAction={() => acted(name)}>
        {name}
      </MenuItem>
    )
  );
});

function Zoom() {
  const [zoom, setZoom] = useState('Fit');
  return (
    <Submenu label="Zoom">
      <MenuRadioGroup value={zoom} onValueChange={setZoom}>
        <ZoomLevel name="Fit" />
        <ZoomLevel name="Actual size" />
      </MenuRadioGroup>
    </Submenu>
  );
}

function ZoomLevel({ name }) {
  return <MenuRadioItem value={name}>{name}</MenuRadioItem>;
}

function Delete({ name }) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <MenuItem onAction={() => setAsking(true)}>Delete</MenuItem>
      <Dialog title={`Delete ${name}?`} open={asking} onOpenChange={setAsking} />
    </>
  );
}

beforeEach(() => void acted.mockClear());

test('wrapped parts take their places among plain ones, as they come, go and move', async () => {
  const Recent = ({ names }) => names.map((name) => <Action key={name} name={name} />);
  const menu = (names, allowed) => (
    <Menu trigger={trigger} defaultOpen>
      <MenuItem>New</MenuItem>
      <Recent names={names} />
      <MenuSeparator />
      <Action name="Purge" allowed={allowed} />
    </Menu>
  );
  const { rerender } = render(menu(['Cargo', 'Crew'], false));
  expect(listed()).toEqual(['New', 'Cargo', 'Crew']);
  rerender(menu(['Crew', 'Cargo'], false));
  await expect.poll(listed).toEqual(['New', 'Crew', 'Cargo']);
  rerender(menu(['Berths', 'Crew'], true));
  expect(listed()).toEqual(['New', 'Berths', 'Crew', '-', 'Purge']);
});

test('type-ahead, submenus, radio groups and shortcuts work through wrappers', async () => {
  render(
    <Menu trigger={trigger}>
      <Submenu label="Export">
        <Action name="PDF" shortcut="F4" />
      </Submenu>
      <Zoom />
    </Menu>,
  );
  await userEvent.keyboard('{F4}{Tab}{Enter}z{ArrowRight}a{Enter}{Enter}z{ArrowRight}');
  expect(acted.mock.calls).toEqual([['PDF']]);
  expect(screen.getByRole('menuitemradio', { checked: true })).toHaveTextContent('Actual size');
});

test('a wrapper may draw the dialog that its item opens', async () => {
  render(
    <Menu trigger={trigger}>
      <Delete name="Cargo" />
    </Menu>,
  );
  await userEvent.keyboard('{Tab}{Enter}{Enter}');
  expect(screen.getByRole('dialog', { name: 'Delete Cargo?' })).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expect.element(screen.getByRole('button', { name: 'File' })).toHaveFocus();
});

test('a menu bar takes a wrapped menu', async () => {
  render(
    <MenuBar aria-label="Editor">
      <Zoom />
    </MenuBar>,
  );
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect(screen.getByRole('menuitemradio', { name: 'Fit' })).toHaveFocus();
});

test('a context menu renders wrappers for the row that is clicked or has the keys', async () => {
  const list = createRef();
  const items = ({ item }) => (
    <>
      <Action name={`Archive ${item}`} shortcut="F4" allowed={item !== 'Locked'} />
      {item === 'Crew' && <Delete name={item} />}
    </>
  );
  render(
    <ContextMenu rowsOf={list} items={items}>
      <List aria-label="Files" apiRef={list} items={['Cargo', 'Crew', 'Locked']} style={{ height: 200 }} />
    </ContextMenu>,
  );
  await userEvent.click(screen.getByText('Cargo'));
  await userEvent.keyboard('{F4}{ArrowDown}{F4}');
  expect(acted.mock.calls).toEqual([['Archive Cargo'], ['Archive Crew']]);
  await rightClick('Locked');
  expect(screen.queryByRole('menu')).toBeNull();
  await rightClick('Crew');
  await userEvent.click(screen.getByRole('menuitem', { name: 'Delete' }));
  expect(screen.getByRole('dialog', { name: 'Delete Crew?' })).toBeVisible();
});

test('a context menu with wrappers opens from an effect', async () => {
  const api = createRef();
  function Plan({ open }) {
    useEffect(() => void (open && api.current.open({ x: 20, y: 20 })), [open]);
    return (
      <ContextMenu apiRef={api} items={<Action name="Rename" />}>
        <p>Quay</p>
      </ContextMenu>
    );
  }
  render(<Plan />).rerender(<Plan open />);
  expect(await screen.findByRole('menuitem', { name: 'Rename' })).toBeVisible();
});

test('a ribbon takes wrapped tabs with their context, and wrapped parts in its menus', async () => {
  const Format = createContext('');
  const Export = () => <Action name={useContext(Format)} />;
  const ShareTab = () => (
    <Format.Provider value="PDF">
      <RibbonTab id="share" label="Share">
        <RibbonGroup label="Send">
          <RibbonMenuButton label="Export">
            <Export />
          </RibbonMenuButton>
        </RibbonGroup>
      </RibbonTab>
    </Format.Provider>
  );
  const ribbon = (shares) => (
    <Ribbon>
      <RibbonTab id="home" label="Home" />
      {shares && <ShareTab />}
      <RibbonTab id="view" label="View" />
    </Ribbon>
  );
  const tabs = () => screen.getAllByRole('tab').map((tab) => tab.textContent);
  const { rerender } = render(ribbon(true));
  expect(tabs()).toEqual(['Home', 'Share', 'View']);
  await userEvent.keyboard('{Alt}sep');
  expect(acted.mock.calls).toEqual([['PDF']]);
  rerender(ribbon(false));
  expect(tabs()).toEqual(['Home', 'View']);
});

test('a server names the tabs and menus whose wrappers are given a label', () => {
  const Tab = (props) => <RibbonTab {...props} />;
  const BarMenu = (props) => <Submenu {...props} />;
  const markup = renderToString(
    <>
      <Ribbon>
        <Tab id="home" label="Home" />
      </Ribbon>
      <MenuBar aria-label="Editor">
        <BarMenu label="Edit" />
      </MenuBar>
    </>,
  );
  const page = new DOMParser().parseFromString(markup, 'text/html');
  const names = [...page.querySelectorAll('[role=tab], [role=menuitem]')].map((each) => each.textContent);
  expect(names).toEqual(['Home', 'Edit']);
});

test("a wrapper's state for one row does not show for the next", async () => {
  const list = createRef();
  const Rename = ({ item }) => <MenuItem>{`Rename ${useState(item)[0]}`}</MenuItem>;
  render(
    <ContextMenu rowsOf={list} items={({ item }) => <Rename item={item} />}>
      <List aria-label="Files" apiRef={list} items={['Cargo', 'Crew']} style={{ height: 200 }} />
    </ContextMenu>,
  );
  await rightClick('Cargo');
  await userEvent.keyboard('{Escape}');
  await rightClick('Crew');
  expect(listed()).toEqual(['Rename Crew']);
});
