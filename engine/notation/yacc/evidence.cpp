// The signs by which a text shows itself to be a file for yacc or one of its kin.
#include "notation/evidence.hpp"

#include "notation/latex.hpp"

namespace sentential {

Evidence evidence_of_yacc(const Sample& sample) {
  const bool may_be_latex = sample.has("%% ") && is_latex(sample.excerpt());
  for (const std::string_view line : sample.lines()) {
    if (!line.starts_with('%')) continue;
    // A row of percent signs is a comment in LaTeX.
    const bool is_separator =
        line.starts_with("%%") && !line.starts_with("%%%") && (!line.starts_with("%% ") || !may_be_latex);
    if (is_separator || line.starts_with("%{") || line.find(" %% ") != std::string_view::npos ||
        line.ends_with(" %%"))
      return Evidence::certain;
  }
  const bool has_code = sample.has("; }") || sample.has(";}") || sample.has("$$") ||
                        sample.has_line_starting("%type") || sample.has_line_starting("%union");
  return has_code && !sample.has_line_starting("%skip") ? Evidence::strong : Evidence::none;
}

}  // namespace sentential
