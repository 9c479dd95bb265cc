// Vitest's global setup: generates the JSON Schema of the replies from their TypeScript types, once for all tests.
import { createGenerator } from "ts-json-schema-generator";
import type { TestProject } from "vitest/node";

export default function generateSchema(project: TestProject): void {
  const generator = createGenerator({
    path: "tests/web/engine/replies.ts",
    additionalProperties: false,
    topRef: false,
    jsDoc: "none",
    // The generator has an older TypeScript of its own. `tsc` checks the types.
    skipTypeCheck: true,
  });
  project.provide("replySchema", generator.createSchema("Replies"));
}
