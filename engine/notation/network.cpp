#include "notation/network.hpp"

namespace sentential {
namespace {

class NetworkBuilder {
 public:
  using Node = scanning::Node;
  using NodeId = scanning::NodeId;

  NetworkBuilder(scanning::Program& program, const std::function<NodeId(const Mention&)>& callee)
      : program_(program), callee_(callee) {}

  NodeId add(Node node) {
    if (program_.nodes.size() == limits::pattern_operations)
      exceed(limits::pattern_operations, "operations in all token patterns");
    program_.nodes.push_back(node);
    return size_of(program_.nodes) - 1;
  }

  /// The node from which `expression` is matched, to go on at `next`.
  NodeId before(const Expression& expression, NodeId next) {
    using Kind = Expression::Kind;
    const std::vector<Expression>& parts = expression.parts;
    if (expression.kind == Kind::characters) {
      program_.sets.push_back(expression.set);
      return add({Node::Kind::characters, next, size_of(program_.sets) - 1});
    }
    if (expression.is_name()) return add({Node::Kind::call, next, callee_(expression.symbol)});
    if (expression.kind == Kind::symbol) return add({Node::Kind::end_of_input, next});
    if (expression.kind == Kind::sequence) {
      for (auto part = parts.rbegin(); part != parts.rend(); ++part) next = before(*part, next);
      return next;
    }
    if (expression.kind == Kind::choice) {
      NodeId others = scanning::absent;
      for (auto part = parts.rbegin(); part != parts.rend(); ++part)
        others = add({Node::Kind::fork, before(*part, next), others});
      return others;
    }
    const NodeId fork = add({Node::Kind::fork});
    const NodeId body = before(parts.front(), expression.kind == Kind::optional ? next : fork);
    program_.nodes[fork] =
        expression.lazy ? Node{Node::Kind::lazy_fork, next, body} : Node{Node::Kind::fork, body, next};
    return expression.kind == Kind::plus ? body : fork;
  }

 private:
  scanning::Program& program_;
  const std::function<NodeId(const Mention&)>& callee_;
};

}  // namespace

scanning::NodeId add_to_network(scanning::Program& program, const Expression& expression,
                                const std::function<scanning::NodeId(const Mention&)>& callee) {
  NetworkBuilder builder(program, callee);
  return builder.before(expression, builder.add({scanning::Node::Kind::finish}));
}

}  // namespace sentential
