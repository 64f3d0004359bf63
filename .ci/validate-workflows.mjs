// Runs GitHub's own validator on action.yml, on each workflow, and on each workflow that the docs show.
// Arguments name further workflow files.
import {readFileSync, readdirSync} from 'node:fs';
import {validate} from '@actions/languageservice';
import {TextDocument} from 'vscode-languageserver-textdocument';

const WORKFLOW_URI = 'file:///repo/.github/workflows/workflow.yml';
const ACTION_URI = 'file:///repo/action.yml';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, {recursive: true}).filter((name) => name.endsWith(ending)).map((name) => `${folder}/${name}`);

let version = 0;
async function problems(uri, text) {
  // The validator caches by URI, so each document gets its own.
  const unique = uri.replace('/repo/', `/repo${++version}/`);
  const found = await validate(TextDocument.create(unique, 'yaml', version, text));
  return found.map((problem) => `line ${problem.range.start.line + 1}: ${problem.message}`);
}

function documentedWorkflows(page) {
  return [...read(page).matchAll(/^```ya?ml\n(.*?)^```$/gms)]
    .map((match, index) => ({name: `${page}, example ${index + 1}`, uri: WORKFLOW_URI, text: match[1]}))
    .filter(({text}) => /^jobs:/m.test(text));
}

async function main() {
  const planted = [
    [WORKFLOW_URI, 'on: push\njobs:\n  a:\n    runs-on: x\n    stepz: []\n'],
    [ACTION_URI, read('action.yml').replace(/^runs:/m, 'rnus:')],
  ];
  for (const [uri, text] of planted) {
    if ((await problems(uri, text)).length === 0) throw new Error(`The validator missed a planted error in ${uri}`);
  }
  const documents = [
    {name: 'action.yml', uri: ACTION_URI, text: read('action.yml')},
    ...[...filesIn('.github/workflows', '.yml'), ...process.argv.slice(2)]
      .map((name) => ({name, uri: WORKFLOW_URI, text: read(name)})),
    ...['README.md', ...filesIn('docs', '.md')].flatMap(documentedWorkflows),
  ];
  for (const {name, uri, text} of documents) {
    const found = await problems(uri, text);
    console.log(`${found.length === 0 ? 'valid' : 'INVALID'}: ${[name, ...found].join('\n  ')}`);
    if (found.length > 0) process.exitCode = 1;
  }
}

await main();
