export default {
  build: { minify: false, rolldownOptions: { input: ['index.html', 'shadow.html', 'cycle.html'] } },
};
