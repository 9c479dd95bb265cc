// Builds a scanner's transition network from expressions over characters (Thompson, 1968).
#pragma once

#include <functional>

#include "notation/expression.hpp"
#include "scanner/program.hpp"

namespace sentential {

/// Adds the nodes that match `expression` and then finish, and gives the first. The expression holds no
/// `other_than`. `callee` gives the node at which a named rule begins.
[[nodiscard]] scanning::NodeId add_to_network(scanning::Program& program, const Expression& expression,
                                              const std::function<scanning::NodeId(const Mention&)>& callee);

}  // namespace sentential
