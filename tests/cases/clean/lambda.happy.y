{
module Lambda (parse) where
}
%name parse Term
%tokentype { Token }
%error { failure }
%token
  name { Name $$ }
  '\\' { Backslash }
  '.'  { Dot }
  '('  { Open }
  ')'  { Close }
%%
Term :: { Term }
Term : '\\' some(name) '.' Term { foldr Lambda $4 $2 }
     | Call                    { $1 }

-- Application is left-associative.
Call : Call Atom               { Apply $1 $2 }
     | Atom                    { $1 }

Atom :: { Term }
     : name                    { Variable $1 }
     | '(' Term ')'            { $2 }

some(p) : p                    { [$1] }
        | p some(p)            { $1 : $2 }
{
failure _ = error "not a term"
}
