// Every limit on the size of a request or its work. docs/performance.md lists them for users.
#pragma once

#include <cstddef>
#include <cstdint>

namespace sentential::limits {

/// Marks a limit on work. The fuzzers get a hundredth of it, so that they reach it soon.
constexpr std::size_t budget(std::size_t steps) {
#ifdef SENTENTIAL_SMALL_BUDGETS
  return steps / 100;
#else
  return steps;
#endif
}

inline constexpr std::size_t megabyte = std::size_t{1} << 20U;

inline constexpr std::size_t grammar_bytes = 8 * megabyte;
inline constexpr std::size_t input_bytes = 16 * megabyte;
inline constexpr std::size_t memory_bytes = 1024 * megabyte;
inline constexpr std::size_t rules = 100'000;
inline constexpr std::size_t nesting = 256;
inline constexpr std::size_t lr_states = 500'000;
/// Items visited while one LR automaton is built. Few states can still have huge closures.
inline constexpr std::size_t lr_work = budget(200'000'000);
/// Steps in each of IELR(1)'s two phases, and the annotations that the first leaves for the second.
inline constexpr std::size_t ielr_work = budget(100'000'000);
inline constexpr std::size_t ielr_annotations = budget(3'000'000);
/// Pairs of states that are compared to tell why IELR(1) split one.
inline constexpr std::size_t split_pairs = 20'000;
/// Nodes, edges and forest links of one GLR parse.
inline constexpr std::size_t glr_work = budget(12'000'000);
/// Steps of one parse, and nodes of its tree.
inline constexpr std::size_t parse_steps = budget(8'000'000);
/// Operations in one token pattern, once counted repetitions are written out.
inline constexpr std::size_t pattern_size = 100'000;
/// Characters and pattern positions visited while one input is split into tokens.
inline constexpr std::size_t lexer_work = budget(300'000'000);
/// Steps of one backtracking parse.
inline constexpr std::size_t backtrack_steps = budget(1'000'000);
/// Errors after which recovery gives up.
inline constexpr std::size_t errors = 100;
/// Parser moves tried for one local repair, and for all the recovery of one parse.
inline constexpr std::size_t repair_work = budget(500'000);
inline constexpr std::size_t recovery_work = budget(20'000'000);
/// Items of the search for a nearest sentence.
inline constexpr std::size_t nearest_work = budget(6'000'000);
inline constexpr std::size_t lookahead = 4;
/// Lookahead strings formed for one LL(k) table, and for the verdict, which is recomputed as the user types.
inline constexpr std::size_t llk_work = budget(30'000'000);
inline constexpr std::size_t llk_verdict_work = budget(1'500'000);
/// Terminals of an operator-precedence table, and symbols compared with the handles of one parse.
inline constexpr std::size_t operator_terminals = 2'000;
inline constexpr std::size_t handle_work = budget(300'000'000);
/// Items and links of one Earley chart. Past 2²⁴, doubling their vectors would exhaust the memory.
inline constexpr std::size_t earley_work = budget(16'000'000);
/// Word multiplications, and words stored, in the big numbers that count the trees of one input.
inline constexpr std::size_t count_work = budget(1'000'000'000);
inline constexpr std::size_t count_words = budget(30'000'000);
/// Steps in the comparisons that put ANTLR's tree first. Later choices are left in the parser's order.
inline constexpr std::size_t preference_work = budget(50'000'000);
/// Items visited while sentences are listed, or two grammars compared.
inline constexpr std::size_t prefix_work = budget(6'000'000);
/// Items and nodes spent on sampling longer sentences, and the nodes of one sample's tree.
inline constexpr std::size_t sample_work = budget(30'000'000);
inline constexpr std::size_t sample_nodes = 5'000;
/// Parser moves in the search for a sentence that a precedence declaration loses.
inline constexpr std::size_t loss_work = budget(4'000'000);
inline constexpr std::size_t sentence_length = 100'000;
/// Items searched for one reason, and words united in the rounds of one set.
inline constexpr std::size_t reason_work = budget(5'000'000);
inline constexpr std::size_t round_work = budget(300'000'000);
/// Configurations tried for one conflict's examples, at the least effort, and the nodes of an example's tree.
inline constexpr std::size_t example_work = budget(400'000);
inline constexpr std::size_t effort = 16;
/// In a list of conflicts, this many searches may use up their budget without a result. The budget of later
/// searches is divided by this number.
inline constexpr std::size_t fruitless_searches = 16;
/// The budget of a search that is quick enough to run as the user types, and how many of those the verdict on
/// ambiguity makes.
inline constexpr std::size_t short_example_work = example_work / 32;
inline constexpr std::size_t verdict_searches = 8;
/// Short searches for an ambiguous cell in one group of conflicts, and how many may run out of budget in one
/// list of groups.
inline constexpr std::size_t searches_in_group = 48;
inline constexpr std::size_t fruitless_group_searches = 96;
inline constexpr std::size_t example_nodes = budget(100'000);
/// LR(1) states built only to see whether they have a conflict.
inline constexpr std::size_t consulted_states = 2'000;
/// The verdict builds the LR(1) table for its figures only if there are at most this many LR(0) states.
inline constexpr std::size_t cheap_lr0_states = 300;
/// LR(1) states built only to show which of them LALR(1) merges.
inline constexpr std::size_t merged_states = 30'000;
/// Items visited for `consulted_states` or `merged_states`. They have to fit in memory beside the other
/// tables.
inline constexpr std::size_t small_lr1_work = budget(20'000'000);
/// Symbols on the right sides of a transformed grammar, and symbols written on the way there.
inline constexpr std::size_t transform_symbols = budget(1'000'000);
inline constexpr std::size_t transform_work = budget(30'000'000);
/// States of the automaton of one token pattern in generated code.
inline constexpr std::size_t generated_states = 1'000;
/// Boxes, branches and loops put together for one railroad diagram, and the helper rules nested in it.
inline constexpr std::size_t diagram_parts = 50'000;
inline constexpr std::size_t diagram_depth = 100;
/// What an exercise may ask for, and the text of all its answers.
inline constexpr std::size_t exercise_fields = 20'000;
inline constexpr std::size_t exercise_states = 200;
inline constexpr std::size_t exercise_tokens = 100;
inline constexpr std::size_t exercise_moves = 2'000;
inline constexpr std::size_t answer_bytes = 1'000'000;
/// Every seed is less than this.
inline constexpr std::size_t seeds = 2'147'483'647;
/// Cells and rows compared in the search for a student's state numbers.
inline constexpr std::size_t renumbering_work = budget(30'000'000);
/// Derivations compared in the search for an exercise's smallest tree.
inline constexpr std::size_t completion_work = budget(50'000'000);
/// Actions of one cell that get a chain of reasons, each of which takes a search.
inline constexpr std::size_t justified_actions = 20;
/// Steps that are kept of one transformation, and choice points that are given for one backtracking step.
inline constexpr std::size_t transform_steps = 500;
inline constexpr std::size_t choice_points = 20;
/// Symbols and cells in one reply.
inline constexpr std::size_t reply_entries = 3'000'000;
inline constexpr std::size_t diagnostics = 200;
/// Symbols on all the right sides of a grammar that is read, and bytes of one name.
inline constexpr std::size_t symbols = 15 * rules;
inline constexpr std::size_t name_bytes = 1000;
/// Bytes of the symbols that are copied when rules with parameters, inline rules or token classes are written
/// out.
inline constexpr std::size_t expansion_bytes = budget(200 * megabyte);
/// Token patterns, and the operations of all of them: counted repetitions make a short text large.
inline constexpr std::size_t patterns = 10'000;
inline constexpr std::size_t pattern_operations = 20 * pattern_size;
/// Work and bytes for writing lexer rules out as one pattern. Each rule may use the one before twice.
inline constexpr std::size_t lexical_work = 20'000'000;
inline constexpr std::size_t lexical_text = 4 * pattern_size;
/// Copies that one counted repetition in EBNF may ask for.
inline constexpr std::size_t ebnf_copies = 1000;
/// Pairs of a character class and a range, when classes are cut into parts that do not overlap.
inline constexpr std::size_t overlap_work = 5'000'000;
/// States of the automaton that tells whether one token pattern hides another.
inline constexpr std::size_t hidden_token_states = 1000;
/// Steps of the search for tokens that a lexer could mistake for one another.
inline constexpr std::size_t overlap_search_work = budget(4'000'000);
/// Pairs of a terminal and a nonterminal that are compared in the search for typos.
inline constexpr std::size_t typo_comparisons = 2'000'000;
/// Work of the search for an LL(1) grammar. Each of its rounds analyses the whole grammar.
inline constexpr std::size_t ll1_search_work = transform_work / 6;
/// `error` tokens shifted, and changes by error routines, in one parse. Either could go on for ever.
inline constexpr std::uint32_t error_tokens = 10 * errors;
inline constexpr std::size_t routine_changes = 10 * errors;
/// Pairs of conflict items searched for one cell, and the actions of one cell that get an example.
inline constexpr std::size_t example_pairs = 5'000;
inline constexpr std::uint32_t examples_in_cell = 50;
/// Entries in the lexer's cache of DFA states, which is emptied when it is full.
inline constexpr std::size_t matcher_cache = 8'000'000;
/// Threads of one rule in one state of a flex or ANTLR scanner. A lexer rule that begins with itself has no
/// end of them.
inline constexpr std::size_t scanner_threads = budget(1'000'000);
inline constexpr std::size_t mode_stack = 1'000'000;
/// Matches in a row that take no text, after which a scanner is taken to loop.
inline constexpr std::size_t empty_matches = 32;
/// In the search for a sentence's text: states tried for one rule, modes for one token, and gaps changed.
inline constexpr std::size_t sample_states = 2'000;
inline constexpr std::size_t sample_modes = 32;
inline constexpr std::size_t sample_repairs = 64;
/// Words of C that are read for the actions of one flex file, with its macros and functions written out.
inline constexpr std::size_t action_words = budget(20'000'000);
/// A grammar with at most this many LR(0) items gets its LR tables from the textbook's algorithms.
inline constexpr std::uint32_t textbook_items = 64;

}  // namespace sentential::limits
