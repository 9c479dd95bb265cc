// The automaton of lr/items.hpp, built fast enough for a real language.
#pragma once

#include "lr/automaton.hpp"

namespace sentential {

[[nodiscard]] Automaton fast_lr0_automaton(const Grammar& grammar);

}  // namespace sentential
