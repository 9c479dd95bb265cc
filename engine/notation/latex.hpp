// Between LaTeX source and plain textbook text.
#pragma once

#include "notation/rewrite.hpp"

namespace sentential {

/// Whether the text starts with a formula, or has a LaTeX arrow, bar, ε, font or environment.
[[nodiscard]] bool is_latex(std::string_view text);

/// Keeps what the source would print. A word set in a font, such as \textbf{id}, becomes a name between
/// backquotes, so that it is never split into letters. Directives, being comments to LaTeX, are kept.
[[nodiscard]] Rewrite strip_latex(std::string_view text);

/// Source that prints `text` inside \texttt or \textit, and that `strip_latex` undoes.
[[nodiscard]] std::string latex_text(std::string_view text);

}  // namespace sentential
