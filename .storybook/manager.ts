import { addons } from 'storybook/manager-api';

// The examples take no controls, so the panel starts closed and leaves them the room.
addons.setConfig({ layout: { bottomPanelHeight: 0 } });
