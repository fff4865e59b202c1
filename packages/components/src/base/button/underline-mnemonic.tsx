import { Children, cloneElement, isValidElement, type ReactNode } from 'react';

/** `content` with the first `letter` in its text underlined, however deep in elements that is. */
export function underlineMnemonic(content: ReactNode, letter: string): ReactNode {
  const pattern = new RegExp(letter, 'iu');
  let found = false;

  function visit(node: ReactNode): ReactNode {
    if (found) return node;
    if (isValidElement<{ children?: ReactNode }>(node) && typeof node.props.children !== 'function') {
      const children = Children.map(node.props.children, visit);
      return found ? cloneElement(node, undefined, children) : node;
    }
    const match = typeof node === 'string' && pattern.exec(node);
    if (!match) return node;
    found = true;
    return (
      <>
        {node.slice(0, match.index)}
        <span className="rolltop-button-mnemonic">{match[0]}</span>
        {node.slice(match.index + match[0].length)}
      </>
    );
  }

  return Children.map(content, visit);
}
