// Checks a reply against the schema that generateSchema.ts makes from the types in web/engine/api.
import { Ajv } from "ajv";
import { inject } from "vitest";

const schema = inject("replySchema");

// A symbol may be called `toString`, so inherited properties do not count.
const ajv = new Ajv({ allowUnionTypes: true, ownProperties: true, code: { optimize: false } });
ajv.addSchema(schema, "replies");

export const TYPED_OPERATIONS: string[] = Object.keys(schema.properties.results.properties);

/** Returns `reply`, or throws if it has a field that its type lacks, lacks one, or has one of the wrong type. */
export function checked(op, reply) {
  const path = reply.ok ? `results/properties/${op}` : "refusal";
  const validate = ajv.getSchema(`replies#/properties/${path}`);
  if (!validate) throw new Error(`The types have no operation “${op}”.`);
  if (validate(reply)) return reply;
  const problems = validate.errors.map(
    ({ instancePath, message, params }) => `reply${instancePath} ${message} ${JSON.stringify(params)}`,
  );
  throw new Error(`The reply to “${op}” does not fit its type:\n${problems.join("\n")}`);
}
