#include "counterexamples/example_trees.hpp"

namespace sentential {
namespace {

/// Replays the search's moves for one side, and builds that side's tree.
class TreeBuilder {
 public:
  TreeBuilder(const GrammarMeasures& measures, Pieces& pieces, Item item, bool has_stack)
      : measures_(measures),
        grammar_(measures.grammar),
        pieces_(pieces),
        sketch_(grammar_, item),
        needs_left_(has_stack && grammar_.dot(item) == 0) {
    append_holes(sketch_.root(), item, holes_);
  }

  void apply(const Move& move) {
    using Kind = Move::Kind;
    // The search leaves out the remainders that are always empty.
    while (!holes_.empty() && pieces_.is_only_epsilon(holes_.front().piece)) close(take());
    switch (move.kind) {
      case Kind::no_change: break;
      case Kind::vanish: vanish(take()); break;
      case Kind::vanish_all:
        while (!holes_.empty()) vanish(take());
        break;
      case Kind::match: close(take()); break;
      case Kind::descend:
        descend(move.corner);
        if (move.terminal != none<Symbol>) descend_further(move.terminal);
        break;
      case Kind::open: open(move.climb); break;
      case Kind::add_parent: add_parent(move.item); break;
      case Kind::add_ancestor: add_ancestor(move.item); break;
      case Kind::mark_found: is_settled_ = true; break;
    }
    if (move.kind == Kind::descend) needs_right_ = false;
    if (move.item != none<Item>) {
      needs_left_ = needs_left_ && grammar_.dot(move.item) == 0;
      needs_right_ = needs_right_ && measures_.after[advance(move.item)] == 0;
    }
    if (is_settled_ && !needs_left_ && !needs_right_ && focus_ == none<NodeId>) focus_ = sketch_.root();
  }

  std::optional<ExampleTree> finish(Item item) {
    while (!holes_.empty()) close(take());
    ExampleTree example{item, sketch_, focus_ == none<NodeId> ? sketch_.root() : focus_, sketch_, {}, 0};
    for (const NodeId leaf : sketch_.frontier().leaves) fill(example.tree, leaf);
    if (nodes_ > limits::example_nodes) return std::nullopt;
    const Sketch::Frontier frontier = example.tree.frontier();
    for (const NodeId leaf : frontier.leaves) example.sentence.push_back(example.tree[leaf].symbol);
    std::vector<Symbol>& sentence = example.sentence;
    while (!sentence.empty() && sentence.back() == grammar_.end_marker()) sentence.pop_back();
    if (std::count(sentence.begin(), sentence.end(), grammar_.end_marker()) > 0) return std::nullopt;
    example.position = std::min(frontier.split, size_of(sentence));
    return example;
  }

 private:
  /// The leaf that a pending piece will fill. For a remainder, `corner` is the subtree of its left corner.
  struct Hole {
    Piece piece;
    NodeId leaf;
    NodeId corner = none<NodeId>;
  };

  Hole take() {
    const Hole hole = holes_.front();
    holes_.pop_front();
    return hole;
  }

  void append_holes(NodeId node, Item item, std::deque<Hole>& holes) {
    for (; !grammar_.is_complete(item); item = advance(item))
      holes.push_back({Piece(grammar_.next_symbol(item)), sketch_.child(node, grammar_.dot(item))});
    if (grammar_.rule_of(item) == start_rule)
      holes.push_back({Piece(grammar_.end_marker()), sketch_.add(grammar_.end_marker())});
  }

  // A shortest derivation can have exponentially many steps.
  void fill(Sketch& sketch, NodeId leaf) {
    const Symbol symbol = sketch[leaf].symbol;
    nodes_ += std::uint64_t{measures_.shortest.steps[symbol]} + measures_.shortest.lengths[symbol];
    if (nodes_ <= limits::example_nodes) sketch.fill(leaf, measures_.shortest);
  }

  /// Puts the rule of `item` above `corner`. The rule's other symbols before the dot of `end` derive ε.
  NodeId climb(NodeId corner, Item item, Item end) {
    const NodeId node = sketch_.wrap(corner, item);
    for (std::uint32_t at = 0; at < grammar_.dot(end); ++at) {
      if (at != grammar_.dot(item)) fill(sketch_, sketch_.child(node, at));
    }
    return node;
  }

  void climb_to_goal(Hole hole, bool vanishes) {
    const Remainder& remainder = pieces_[hole.piece];
    for (Symbol reached = remainder.corner; reached != remainder.goal;
         reached = sketch_[hole.corner].symbol) {
      const Item item = pieces_.shortest_climb(remainder, reached);
      hole.corner = climb(hole.corner, item, vanishes ? grammar_.last_item(grammar_.rule_of(item)) : item);
    }
    sketch_[hole.leaf] = sketch_[hole.corner];
  }

  void close(Hole hole) {
    if (hole.piece.is_remainder()) climb_to_goal(hole, false);
  }

  void vanish(Hole hole) {
    if (hole.piece.is_remainder()) {
      climb_to_goal(hole, true);
    } else {
      fill(sketch_, hole.leaf);
    }
  }

  void descend(Symbol corner) {
    const Hole hole = take();
    holes_.push_front({pieces_.remainder(hole.piece.symbol(), corner), hole.leaf, sketch_.add(corner)});
  }

  void descend_further(Symbol terminal) {
    const NodeId corner = holes_.front().corner;
    holes_.push_front({Piece(sketch_[corner].symbol), corner});
    descend(terminal);
  }

  void open(std::uint32_t last) {
    Hole hole = take();
    const Remainder& remainder = pieces_[hole.piece];
    std::vector<Item> below;
    for (std::uint32_t at = remainder.climbs[last].from; at != no_place; at = remainder.climbs[at].from)
      below.push_back(remainder.climbs[at].item);
    for (auto item = below.rbegin(); item != below.rend(); ++item)
      hole.corner = climb(hole.corner, *item, grammar_.last_item(grammar_.rule_of(*item)));
    const Item item = remainder.climbs[last].item;
    const NodeId node = climb(hole.corner, item, item);
    std::deque<Hole> rest;
    append_holes(node, advance(item), rest);
    rest.push_back(
        {pieces_.remainder(remainder.goal, sketch_[node].symbol, remainder.reach), hole.leaf, node});
    holes_.insert(holes_.begin(), rest.begin(), rest.end());
  }

  void add_parent(Item item) {
    sketch_.wrap_root(item);
    append_holes(sketch_.root(), advance(item), holes_);
  }

  void add_ancestor(Item item) {
    const NodeId corner = sketch_.root();
    const Symbol goal = grammar_.next_symbol(item);
    sketch_.set_root(sketch_.wrap(sketch_.add(goal), item));
    holes_.push_back({pieces_.remainder(goal, sketch_[corner].symbol, Reach::strict),
                      sketch_.child(sketch_.root(), grammar_.dot(item)), corner});
    append_holes(sketch_.root(), advance(item), holes_);
  }

  const GrammarMeasures& measures_;
  const Grammar& grammar_;
  Pieces& pieces_;
  Sketch sketch_;
  std::deque<Hole> holes_;
  /// The lowest root, from the `mark_found` move on, that covers the top of the stack and a terminal after
  /// the conflict.
  NodeId focus_ = none<NodeId>;
  bool needs_left_;
  bool needs_right_ = true;
  bool is_settled_ = false;
  std::uint64_t nodes_ = 0;
};

}  // namespace

std::optional<ExampleTree> example_tree(const GrammarMeasures& measures, Pieces& pieces,
                                        const SearchResult& way, std::uint8_t side) {
  TreeBuilder builder(measures, pieces, way.items[side], way.has_stack);
  for (const Move& move : way.moves) {
    if (move.side == side || move.side == Move::every_side) builder.apply(move);
  }
  return builder.finish(way.items[side]);
}

}  // namespace sentential
