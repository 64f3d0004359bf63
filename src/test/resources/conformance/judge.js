// Reads {variables, inputs} and prints each input's result in the real language, or null where that throws.
const {variables, inputs} = JSON.parse(require('fs').readFileSync(0, 'utf8'));

const languages = {
  javascript: () => input => new Function(`return ${input}`)(),
  liquidjs() {
    const liquid = new (require('liquidjs').Liquid)({strictFilters: true});
    return input => liquid.parseAndRenderSync(input, structuredClone(variables));
  },
  nunjucks() {
    // Escaping changes how HTML is spelled, not the text that a reader sees.
    const environment = new (require('nunjucks').Environment)([], {autoescape: false});
    return input => environment.renderString(input, structuredClone(variables));
  },
};

let evaluate;
try {
  evaluate = languages[process.argv[2]]();
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND') throw error;
  process.exit(3);
}
console.log(JSON.stringify(inputs.map(input => {
  try {
    return evaluate(input);
  } catch {
    return null;
  }
})));
