// A sandboxed frame and a file on disk have no origin, and so cannot load embed.html's modules or workers.
// They can run this classic script, which goes to the playground in one file.
export {};

if (self.origin === "null" || location.protocol === "file:") {
  location.replace(`sentential.html?embed${location.search.replace("?", "&")}${location.hash}`);
}
