import { createRoot, hydrateRoot } from 'react-dom/client';
import 'rolltop/styles.css';
import { Office } from './office';

const container = document.getElementById('root')!;
const office = <Office screen={location.pathname.slice(1)} />;

if (container.hasChildNodes()) hydrateRoot(container, office);
else createRoot(container).render(office);
