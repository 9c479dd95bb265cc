// "Address of the site" in the Embed dialog.
import { expect, test } from "vitest";
import { readSite } from "../../../web/app/dialogs/share/site.ts";

test.each([
  "https://example.edu/cs4",
  " https://example.edu/cs4/ ",
  "HTTPS://EXAMPLE.edu/cs4/index.html",
  "https://example.edu/cs4/?from=mail#grammar=S+-%3E+a/b",
  "https://example.edu/cs4/embed.html#z=AAAA",
  "https://example.edu/cs4/lesson.html",
  "https://example.edu/cs4/embed.js",
])("%s gives its folder", (address) => {
  expect(readSite(address)).toEqual({ folder: "https://example.edu/cs4/" });
});

test("the playground in one file is known by its name, and a host's name is no page", () => {
  expect(readSite("https://example.edu/a b/sentential.html#x")).toEqual({
    folder: "https://example.edu/a%20b/",
    file: "sentential.html",
  });
  expect(readSite("https://example.js")).toEqual({ folder: "https://example.js/" });
});

test.each([
  ["", "Type the address"],
  ["example.edu/cs4", "has to begin with https://"],
  ["https:/example.edu", "has to begin with https://"],
  ["//example.edu", "has to begin with https://"],
  ["javascript:alert(1)", "has to begin with https://"],
  ["C:\\site", "has to begin with https://"],
  ["https://", "not a web address"],
  ["https://example .edu", "not a web address"],
  ["https://example.edu:cs4", "not a web address"],
  ["https://me:secret@example.edu", "password"],
])("“%s” is refused", (address, says) => {
  expect(readSite(address)).toEqual({ error: expect.stringContaining(says) });
});

test.each([
  ["http://example.edu/", "HTTPS"],
  ["http://localhost:8000/", "this computer"],
  ["file:///site/", "this computer"],
  ["/sentential/", "same host"],
  ["../sentential/", "same host"],
])("%s is taken with a doubt", (address, says) => {
  expect(readSite(address)).toEqual({ folder: address, warning: expect.stringContaining(says) });
});
