#!/usr/bin/env perl
# Writes the Unicode properties that ANTLR grammars can name, from the database that comes with Perl.
use strict;
use warnings;
use FindBin;
use Unicode::UCD qw(prop_aliases prop_invlist prop_invmap prop_value_aliases prop_values);

sub plain { return lc($_[0]) =~ s/[-_ ]//gr }

# The distance from each bound to the next, in base 32. A last digit counts from "(", any other from "]".
sub encoded {
  my ($text, $before) = ("", 0);
  for my $bound (@_) {
    my $rest = $bound - $before;
    my $digits = chr(ord("(") + $rest % 32);
    $digits = chr(ord("]") + $rest % 32) . $digits while $rest = int($rest / 32);
    ($text, $before) = ($text . $digits, $bound);
  }
  return $text =~ s/\?/\\?/gr;
}

sub row {
  my ($names, @bounds) = @_;
  my %seen;
  return unless @bounds;
  printf "    {\"%s\", \"%s\"},\n", join(" ", grep { !$seen{$_}++ } @$names), encoded(@bounds);
}

open STDOUT, ">", "$FindBin::Bin/../engine/notation/antlr/unicode_tables.generated.hpp" or die $!;
my $version = Unicode::UCD::UnicodeVersion();
print <<"END";
// Written by scripts/unicode-tables.pl from the Unicode Character Database $version. Do not edit.
#pragma once

#include <cstdint>

namespace sentential::antlr {

// clang-format off
// NOLINTBEGIN(modernize-avoid-c-arrays, modernize-raw-string-literal)
inline constexpr struct { const char* names; const char* bounds; } unicode_properties[] = {
END
for my $property (qw(gc sc gcb blk)) {
  for my $value (sort(prop_values($property))) {
    row([map { "$property=" . plain($_) } prop_value_aliases($property, $value)], prop_invlist("$property=$value"));
  }
}
for my $property (qw(Alpha Upper Lower WSpace Hex AHex IDS IDC XIDS XIDC Math Dash QMark Ideo PatSyn PatWS OIDS
                     OIDC JoinC VS RI Emoji EPres EMod EBase EComp ExtPict)) {
  row([map { plain($_) } prop_aliases($property)], prop_invlist($property));
}
print "};\n\n/// The small letters whose capital is `offset` away.\n";
print "inline constexpr struct { std::int32_t offset; const char* bounds; } unicode_capitals[] = {\n";
my ($starts, $capitals) = prop_invmap("Simple_Uppercase_Mapping");
my %bounds;
for my $at (grep { $capitals->[$_] } 0 .. $#$starts) {
  push @{$bounds{$capitals->[$at] - $starts->[$at]}}, @$starts[$at, $at + 1];
}
printf "    {%d, \"%s\"},\n", $_, encoded(@{$bounds{$_}}) for sort { $a <=> $b } keys %bounds;
print "};\n// NOLINTEND(modernize-avoid-c-arrays, modernize-raw-string-literal)\n// clang-format on\n\n";
print "}  // namespace sentential::antlr\n";
