import { createRoot, type Root } from 'react-dom/client';
import css from 'rolltop/styles.css?inline';
import { Office } from './office';

const styles = new CSSStyleSheet();
styles.replaceSync(css);

class PortOffice extends HTMLElement {
  #root?: Root;

  connectedCallback() {
    const shadow = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [styles];
    this.#root = createRoot(shadow);
    this.#root.render(<Office screen={location.pathname.slice(1)} />);
  }

  disconnectedCallback() {
    this.#root?.unmount();
  }
}

customElements.define('port-office', PortOffice);
