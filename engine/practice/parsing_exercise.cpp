#include "practice/parsing_exercise.hpp"

#include <algorithm>

#include "language/sentences.hpp"
#include "support/limits.hpp"

namespace sentential::practice {

namespace {

bool ends_in(std::span<const Symbol> stack, std::span<const Symbol> symbols) {
  return stack.size() >= symbols.size() && std::equal(symbols.rbegin(), symbols.rend(), stack.rbegin());
}

}  // namespace

std::vector<Symbol> Position::symbols() const {
  std::vector<Symbol> all;
  for (const NodeId node : frontier) all.push_back(nodes[node].symbol);
  return all;
}

ParsingExercise::ParsingExercise(const Grammar& grammar, Parser parser, std::vector<Symbol> input,
                                 const Answers& answers)
    : Exercise(answers), grammar_(grammar), words_(grammar), parser_(parser), input_(std::move(input)) {
  if (grammar.has_inner_end_marker())
    throw Error(ErrorCode::not_applicable,
                "This exercise needs a grammar that has $ only at the end of its start rule.");
  if (input_.size() > limits::exercise_tokens) exceed(limits::exercise_tokens, "tokens in an exercise");
  std::optional<std::vector<RuleId>> onward = completion_after(0);
  if (!onward)
    throw Error(ErrorCode::not_applicable,
                "The input is no sentence of the grammar, so it has no parse to find.");
  onward_ = std::move(*onward);
  read_moves();
  // No later move can undo a dead end, so binary search finds the first one.
  std::size_t alive = 0;
  std::size_t dead = moves_.size() + 1;
  for (std::size_t count = moves_.size(); alive + 1 < dead; count = (alive + dead) / 2) {
    onward = completion_after(count);
    (onward ? alive : dead) = count;
    if (onward) onward_ = std::move(*onward);
  }
  if (alive < moves_.size()) dead_end_ = static_cast<std::uint32_t>(alive);
}

void ParsingExercise::read_moves() {
  Position position = after(0);
  for (std::string_view text = answer(moves_field); !text.empty();) {
    const std::string which = "Move " + std::to_string(moves_.size() + 1);
    if (moves_.size() == limits::exercise_moves) exceed(limits::exercise_moves, "moves in an exercise");
    const bool shifts = parser_ == Parser::shift_reduce && text.front() == 's';
    if (shifts || text.front() == 'r') text.remove_prefix(1);
    const auto move = shifts ? shift_move : id_at<RuleId>(take_number(text));
    // A shift-reduce parser accepts where it would reduce by rule 0.
    const bool is_barred = parser_ == Parser::shift_reduce ? move == start_rule : grammar_.is_added(move);
    if (!shifts && (is_barred || index_of(move) >= grammar_.rule_count())) {
      problem_.status = Mark::Status::unreadable;
      problem_.message =
          which + (parser_ == Parser::shift_reduce ? " is neither s, nor r and a rule's number."
                                                   : " is no rule's number.");
      return;
    }
    if (const std::string why = make(move, size_of(moves_), position); !why.empty()) {
      problem_.message.append(which).append(" cannot be made: ").append(why);
      return;
    }
    moves_.push_back(move);
    text.remove_prefix(std::min(text.find_first_not_of(" ,\n\r\t"), text.size()));
  }
}

std::uint32_t ParsingExercise::turn(const Position& position) const {
  std::uint32_t found = no_place;
  for (std::uint32_t at = 0; parser_ != Parser::shift_reduce && at < position.frontier.size(); ++at) {
    if (!grammar_.is_nonterminal(position.nodes[position.frontier[at]].symbol)) continue;
    found = at;
    if (parser_ == Parser::leftmost) break;
  }
  return found;
}

std::vector<RuleId> ParsingExercise::reductions(const Position& position) const {
  std::vector<RuleId> rules;
  if (parser_ != Parser::shift_reduce) return rules;
  const std::vector<Symbol> stack = position.symbols();
  for (const RuleId rule : IdRange<RuleId>(1, grammar_.rule_count())) {
    if (ends_in(stack, grammar_.body(rule))) rules.push_back(rule);
  }
  return rules;
}

std::string ParsingExercise::make(RuleId move, std::uint32_t number, Position& position) const {
  auto& [nodes, frontier, read] = position;
  if (move == shift_move) {
    if (read == input_.size()) return "no input is left to shift.";
    frontier.push_back(nodes.add({input_[read++], none<NodeId>, number}));
    return "";
  }
  const auto body = grammar_.body(move);
  if (nodes.size() + body.size() > limits::example_nodes)
    exceed(limits::example_nodes, "nodes in an exercise's tree");
  std::vector<NodeId> children;
  NodeId parent{};
  if (parser_ == Parser::shift_reduce) {
    if (!ends_in(position.symbols(), body))
      return "the right side of " + words_.text(move) + " is not on top of the stack.";
    children.assign(frontier.end() - size_of(body), frontier.end());
    frontier.resize(frontier.size() - body.size());
    frontier.push_back(parent = nodes.add({grammar_.lhs(move), none<NodeId>, number}));
  } else {
    const std::uint32_t at = turn(position);
    if (at == no_place) return "no nonterminal is left to expand.";
    parent = frontier[at];
    if (nodes[parent].symbol != grammar_.lhs(move)) {
      return std::string(parser_ == Parser::leftmost ? "the leftmost" : "the rightmost") +
             " nonterminal is " + words_.text(nodes[parent].symbol) + ", not " +
             words_.text(grammar_.lhs(move)) + ".";
    }
    for (const Symbol symbol : body) children.push_back(nodes.add({symbol, parent, number}));
    frontier.insert(frontier.erase(frontier.begin() + at), children.begin(), children.end());
  }
  for (const NodeId child : children) nodes[child].parent = parent;
  nodes[parent].expanded = number;
  nodes[parent].rule = move;
  nodes[parent].children = std::move(children);
  return "";
}

Position ParsingExercise::after(std::size_t moves) const {
  Position position;
  if (parser_ != Parser::shift_reduce) position.frontier.push_back(position.nodes.add({grammar_.start()}));
  for (std::uint32_t at = 0; at < moves; ++at) make(moves_[at], at, position);
  return position;
}

std::optional<std::vector<RuleId>> ParsingExercise::completion_after(std::size_t moves) const {
  const Position position = after(moves);
  return completion(grammar_, parser_, position.symbols(), std::span(input_).subspan(position.read));
}

std::string ParsingExercise::text(RuleId move) const {
  return move == shift_move ? "s"
                            : (parser_ == Parser::shift_reduce ? "r" : "") + std::to_string(index_of(move));
}

std::string ParsingExercise::text(std::span<const RuleId> moves) const {
  std::string all;
  for (const RuleId move : moves) add_part(all, " ", text(move));
  return all;
}

std::vector<Mark> ParsingExercise::marks() {
  Mark mark{std::string(moves_field)};
  if (dead_end_ != no_place) {
    mark.message = "After move " + std::to_string(dead_end_ + 1) +
                   " no parse of the input is left. Undo that move, and any after it.";
  } else if (!problem_.message.empty()) {
    mark = problem_;
  } else if (is_finished()) {
    mark.status = Mark::Status::right;
  } else {
    mark.status = Mark::Status::blank;
    if (!moves_.empty()) mark.message = "So far every move leads to a parse. Go on.";
  }
  return {mark};
}

Hint ParsingExercise::advise(const Position& position) const {
  const RuleId move = onward_.front();
  if (parser_ == Parser::shift_reduce) {
    const std::string next =
        words_.text(position.read < input_.size() ? input_[position.read] : grammar_.end_marker());
    const Hint::Step look{"Look at the top of the stack, and at the next token, " + next + "."};
    if (move == shift_move)
      return {look, {"The next handle is not yet whole on the stack."}, {"Shift " + next + "."}};
    const auto body = grammar_.body(move);
    return {look,
            {body.empty()
                 ? "The handle is empty here: a nonterminal has to stand for nothing before " + next + "."
                 : "The handle is " + words_.text(body) + ", on top of the stack."},
            {"Reduce by " + words_.text(move) + ".", {move}}};
  }
  // The tokens that the nonterminal derives, in the parse that the hint follows.
  Position end = position;
  for (const RuleId each : onward_) make(each, 0, end);
  const NodeId node = position.frontier[turn(position)];
  std::vector<Symbol> phrase;
  for (const NodeId leaf : end.frontier) {
    NodeId above = leaf;
    while (above != node && above != none<NodeId>) above = end.nodes[above].parent;
    if (above == node) phrase.push_back(end.nodes[leaf].symbol);
  }
  const std::string name = words_.text(grammar_.lhs(move));
  const auto own = grammar_.rules_of(grammar_.lhs(move));
  return {{"Look at the rules of " + name + ", and at the part of the input that it has to cover.",
           {own.begin(), own.end()}},
          {"The parse works out if this " + name + " derives " +
           (phrase.empty() ? "the empty string" : words_.text(phrase)) + "."},
          {"Expand by " + words_.text(move) + ".", {move}}};
}

Hint ParsingExercise::hint(const std::string& field) {
  if (field != moves_field) refuse_field(field);
  std::vector<RuleId> kept(moves_.begin(), moves_.begin() + std::min(dead_end_, size_of(moves_)));
  Hint hint{{"Look at the tree."},
            {"It has the start symbol at its root and the input as its leaves."},
            {"The parse is finished here."}};
  if (!onward_.empty()) hint = advise(after(kept.size()));
  if (dead_end_ != no_place) {
    const std::string undo = "Go back to before move " + std::to_string(dead_end_ + 1) + ". ";
    hint.look.text.insert(0, undo);
  }
  if (!onward_.empty()) kept.push_back(onward_.front());
  hint.fill[field] = text(kept);
  return hint;
}

Answers ParsingExercise::solution() {
  return {{std::string(moves_field), text(completion_after(0).value_or(std::vector<RuleId>()))}};
}

std::optional<std::vector<Symbol>> sentence_to_parse(const Grammar& grammar, Symbol avoided) {
  constexpr std::size_t candidates = 60;
  constexpr std::size_t good_length = 5;
  // Up to that length the longer is better, and then the one with more kinds of token.
  const auto merit = [&](const std::vector<Symbol>& sentence) {
    return std::pair(
        std::min(sentence.size(), good_length),
        sentence.size() > good_length + 1 ? 0 : std::set(sentence.begin(), sentence.end()).size());
  };
  std::optional<std::vector<Symbol>> best;
  for (const std::vector<Symbol>& sentence : shortest_sentences(grammar, candidates, avoided).found) {
    if (!best || merit(*best) < merit(sentence)) best = sentence;
  }
  return best;
}

}  // namespace sentential::practice
