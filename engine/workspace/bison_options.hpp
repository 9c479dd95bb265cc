// What a yacc file says about its parser, beside the rules.
#pragma once

#include "notation/reading.hpp"
#include "workspace/methods.hpp"

namespace sentential {

struct BisonOptions {
  /// From `%define lr.type`.
  std::optional<Method> table;
  /// From `%glr-parser`, or a skeleton for GLR.
  bool is_glr = false;
  bool keeps_unreachable_states = false;

  [[nodiscard]] std::optional<Method> method() const { return is_glr ? Method::glr : table; }
};

[[nodiscard]] BisonOptions bison_options(std::string_view text, const Reading& reading);

}  // namespace sentential
