Formulas of propositional logic.

> %name formula
> %tokentype { Token }
> %token
>   atom { Atom $$ }
>   '~'  { Not }
>   '&'  { And }
>   "->" { Implies }
> %right "->"
> %left '&'
> %nonassoc '~'
> %%

Negation binds most tightly.

> Formula : Formula "->" Formula { Implication $1 $3 }
>         | Formula '&' Formula  { Conjunction $1 $3 }
>         | '~' Formula          { Negation $2 }
>         | atom                 { Letter $1 }
