// Validates recorded requests, one JSON object a line, against @octokit/openapi.
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";

const description = new URL("../node_modules/@octokit/openapi/generated/api.github.com.deref.json", import.meta.url);
const { paths } = JSON.parse(readFileSync(description));
const ajv = addFormats(new Ajv({ strict: false, formats: { "repo.nwo": true } }));
const coercing = addFormats(new Ajv({ strict: false, coerceTypes: true }));

// Every write that the bot can make. One that no test sent has not been judged.
const writes = [
  "issues/create", "issues/update", "issues/create-comment", "issues/update-comment",
  "reactions/create-for-issue-comment", "issues/create-label", "issues/update-label",
  "checks/create", "checks/update", "pulls/create", "pulls/update",
  "git/create-blob", "git/create-tree", "git/create-commit", "git/create-ref", "git/update-ref", "git/delete-ref",
];

// Ajv takes OpenAPI's `nullable` only beside a type, and its discriminators not at all.
function plain(schema) {
  if (Array.isArray(schema)) return schema.map(plain);
  if (schema === null || typeof schema !== "object") return schema;
  const kept = Object.entries(schema).filter(([key]) => key !== "discriminator" && (key !== "nullable" || schema.type));
  return Object.fromEntries(kept.map(([key, value]) => [key, plain(value)]));
}

function operation({ method, path }) {
  // github-api reads one ref at the plural address, which GitHub serves and no longer describes.
  const address = method === "GET" ? path.replace("/git/refs/", "/git/ref/") : path;
  // Paths are recorded decoded, and the name of a ref or a label may hold a slash.
  const pattern = (template) => template.replace(/\{ref\}|(?<=labels\/)\{name\}/, ".+").replace(/\{\w+\}/g, "[^/]+");
  const literal = (template) => template.replace(/\{\w+\}/g, "").length;
  const [template] = Object.keys(paths)
    .filter((known) => paths[known][method.toLowerCase()] && new RegExp(`^${pattern(known)}$`).test(address))
    .sort((one, other) => literal(other) - literal(one));
  return paths[template]?.[method.toLowerCase()];
}

function faults(request) {
  const known = operation(request);
  if (!known) return ["no such operation"];
  const found = [];
  for (const [name, value] of Object.entries(request.query)) {
    const parameter = known.parameters.find((one) => one.in === "query" && one.name === name);
    if (!parameter || !coercing.validate(plain(parameter.schema), value)) found.push(`bad parameter ${name}=${value}`);
  }
  const schema = known.requestBody?.content["application/json"].schema;
  if (!schema) return request.body === null ? found : [...found, "takes no body"];
  if (!ajv.validate(plain(schema), request.body)) found.push(ajv.errorsText());
  return [...found, ...Object.keys(request.body ?? {}).filter((name) => !schema.properties[name]).map((name) => `unknown field ${name}`)];
}

const requests = readFileSync(process.argv[2], "utf8").trim().split("\n").map((line) => JSON.parse(line));
const problems = requests.flatMap((request) => faults(request).map((fault) => `${request.method} ${request.path}: ${fault}`));
const sent = new Set(requests.map((request) => operation(request)?.operationId));
problems.push(...writes.filter((id) => !sent.has(id)).map((id) => `no test sent ${id}`));
if (faults({ method: "PATCH", path: "/repos/a/b/issues/1", query: {}, body: { state: "done" } }).length === 0) {
  problems.push("the judge passes a request that is wrong");
}
problems.forEach((problem) => console.error(`FAILED: ${problem}`));
console.log(`${requests.length} requests to ${sent.size} operations, ${problems.length} faults`);
process.exit(problems.length === 0 ? 0 : 1);
