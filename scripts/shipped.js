/**
 * Whether a file under a layer's `src` goes into the package, as tests, stories and examples do not.
 * @type {(path: string) => boolean}
 */
export const isShipped = (path) => !/\.(test|stories)\.|(^|[\\/])examples[\\/]/.test(path);

/** @type {(path: string) => boolean} */
export const isShippedCode = (path) => /\.tsx?$/.test(path) && isShipped(path);
