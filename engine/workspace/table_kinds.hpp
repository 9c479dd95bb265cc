// The kinds of `Table`. Only `table_of` makes them.
#pragma once

#include "workspace/table.hpp"

namespace sentential {

[[nodiscard]] std::unique_ptr<Table> make_ll1_table(Analysis& analysis, MethodAndK method_and_k);
[[nodiscard]] std::unique_ptr<Table> make_llk_table(Analysis& analysis, MethodAndK method_and_k);
[[nodiscard]] std::unique_ptr<Table> make_precedence_table(Analysis& analysis, MethodAndK method_and_k);
[[nodiscard]] std::unique_ptr<Table> make_lr_table(Analysis& analysis, MethodAndK method_and_k);

}  // namespace sentential
