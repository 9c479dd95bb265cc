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
  /// An engine with only the operations that the page's first view needs. A program that uses only this one
  /// is half as large.
  [[nodiscard]] static Engine starter();
  ~Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  /// Never throws: every failure is a reply with `"ok": false`.
  [[nodiscard]] std::string call(std::string_view request);
  /// Like `call`, but some text fields are passed separately, so that long texts need no JSON encoding.
  using Texts = std::vector<std::pair<const char*, std::string>>;
  [[nodiscard]] std::string call(std::string_view request, Texts texts);

  /// The reply for when there is not even enough memory to hold the request.
  [[nodiscard]] static std::string out_of_memory();

 private:
  explicit Engine(std::vector<Operation> operations);
  [[nodiscard]] std::string answer(const Request& request);
  [[nodiscard]] Workspace& workspace_for(const Request& request, const Operation& operation);

  std::vector<Operation> operations_;
  /// The most recently used comes first.
  std::vector<std::unique_ptr<Workspace>> workspaces_;
};

}  // namespace sentential
