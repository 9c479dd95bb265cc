// The whole engine behind one function: a JSON request in, a JSON reply out. docs/api.md is the manual.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sentential {

class Request;
class Workspace;
struct Operation;

/// Keeps the results for the last few grammars, so that a request need carry nothing but text.
class Engine {
 public:
  Engine();
  /// One that knows only what the page's first view asks. A program with no other is half as large.
  [[nodiscard]] static Engine starter();
  ~Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  /// Never throws: every failure is a reply with `"ok": false`.
  [[nodiscard]] std::string call(std::string_view request);
  /// The same with some text fields of the request given apart, which spares long ones the way through JSON.
  using Texts = std::vector<std::pair<const char*, std::string>>;
  [[nodiscard]] std::string call(std::string_view request, Texts texts);

  /// The reply when there is no room even for the request.
  [[nodiscard]] static std::string out_of_memory();

 private:
  explicit Engine(std::vector<Operation> operations);
  [[nodiscard]] std::string answer(const Request& request);
  [[nodiscard]] Workspace& workspace_for(const Request& request);

  std::vector<Operation> operations_;
  /// The most recently used comes first.
  std::vector<std::unique_ptr<Workspace>> workspaces_;
};

}  // namespace sentential
