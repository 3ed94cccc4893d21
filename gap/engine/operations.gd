# Generated from src/api/ops/ by scripts/generate. Do not edit.

#! @Chapter Further operations
#! @Section Operations in one form
#! These functions all take a ring <A>A</A> and a list <A>polys</A> of its elements,
#! then their own arguments, and last an optional ordering <A>ord</A>. The default is
#! grevlex, or the ordering that a free or solvable algebra has of itself. They read the
#! usual options (<Ref Sect="Section_options"/>).

#! @Arguments A, polys[, ord]
#! @Description
#! The irreducible factors of each polynomial. The field must be finite, and
#! each polynomial may have only one variable. The factors are monic, and ascend
#! by degree.
#! <List>
#! <Mark>the component `units`</Mark><Item>The constant factor of each
#! polynomial.</Item>
#! <Mark>the component `factors`</Mark><Item>For each polynomial, its factors
#! with their multiplicities.</Item>
#! </List>
DeclareGlobalFunction( "InvolutiveFactor" );

#! @Arguments A, polys, others[, ord]
#! @Description
#! Whether the ideal contains another. Sides and relations count. It fails where
#! a two-sided ideal is neither shown to lie in a one-sided one with an infinite
#! quotient, nor shown not to.
#! <List>
#! <Mark><A>others</A></Mark><Item>The generators of the other ideal, in the
#! same ring.</Item>
#! <Mark>the result</Mark><Item>Whether all that the other list generates lies
#! in the ideal.</Item>
#! </List>
DeclareGlobalFunction( "InvolutiveIncludes" );

#! @Arguments A, polys, others[, ord]
#! @Description
#! Generators of the sum of two ideals. No basis is computed. The result has the
#! relations and inequations of both lists. Beside a one-sided ideal, the
#! generators of a two-sided one become relations.
#! <List>
#! <Mark><A>others</A></Mark><Item>The generators of the other ideal, in the
#! same ring.</Item>
#! <Mark>the result</Mark><Item>The generators of the sum.</Item>
#! </List>
DeclareGlobalFunction( "InvolutiveSum" );
