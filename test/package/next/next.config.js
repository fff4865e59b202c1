// The app's types are checked once, by the React tests.
export default { turbopack: { root: import.meta.dirname }, typescript: { ignoreBuildErrors: true } };
