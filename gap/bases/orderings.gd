#! @Chapter Bases
#! @Section Orderings
#! @SectionLabel orderings
#! An argument <A>ord</A> is one of these.
#! <List>
#! <Mark>In a polynomial ring</Mark><Item>`MonomialLexOrdering`,
#! `MonomialGrlexOrdering`, `MonomialGrevlexOrdering` or `EliminationOrdering`,
#! with or without a list of variables.</Item>
#! <Mark>In a free algebra</Mark><Item><Package>GBNP</Package>'s
#! `NCMonomialLeftLengthLexicographicOrdering`, where the first generator is
#! the least; its `NCMonomialWeightOrdering` with that as `NextOrdering`; or
#! `ShortLexOrdering` or `BasicWreathProductOrdering` of the free monoid.</Item>
#! <Mark>Anywhere</Mark><Item>A name, as on the command line. There the first
#! variable is the greatest, unless the name lists them: `"grlex:z,y,x"`.</Item>
#! </List>
#! The names for exponents are `"grevlex"`, `"grlex"`, `"lex"`, `"invlex"`,
#! `"deginvlex"`, `"elimination(2)"`, `"weights(3,1,2)"`,
#! `"matrix(1,1;0,-1)"`, and blocks such as `"lex(2)/grevlex"`. Vectors are
#! ordered term over position, or position over term after the prefix `pot-`,
#! as in `"pot-grevlex"`; the first position is the greatest. The names for
#! words are `"grlex"`, `"deginvlex"`, `"degrevlex"`, `"weights(3,1,2)"` and
#! `"wreath"`.

#! @Arguments R, name
#! @Returns a monomial ordering
#! @Description
#! The ordering of the polynomial ring <A>R</A> with this name, in the form
#! that &GAP;'s own functions take.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y" ] );; x := R.1;; y := R.2;;
#! gap> heavy := InvolutiveOrdering( R, "weights(1,4)" );;
#! gap> LeadingMonomialOfPolynomial( x^3 + y, heavy );
#! y
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveOrdering" );

#! @Arguments A, polys, ord
#! @Returns a list
#! @Description
#! The leading term of each polynomial, operator or vector.
#! @BeginExampleSession
#! gap> InvolutiveLeadingTerms( R, [ [ 2*y, x^2 + 1 ] ], "pot-lex" );
#! [ [ 2*y, 0 ] ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveLeadingTerms" );

#! @Arguments A, polys
#! @Returns a list of positions
#! @Description
#! An order of the variables, greatest first, that tends to be quick: the less
#! often a variable occurs, the greater it is.
#! @BeginExampleSession
#! gap> InvolutiveSuggestedVariableOrder( R, [ x^3 + x*y, x^2 - 1 ] );
#! [ 2, 1 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveSuggestedVariableOrder" );
