# A free algebra without one is not taken to have one, nor another magma ring to be free.
gap> START_TEST( "without-one.tst" );
gap> A := FreeAssociativeAlgebra( Rationals, "a" );; a := A.1;;
gap> basis := MinimalInvolutiveBasis( A, [ a^3 ], "grlex" );;
gap> InvolutiveQuotientDimension( A, basis, "grlex" );
2
gap> InvolutiveStandardMonomials( A, basis, "grlex" ) = [ a, a^2 ];
true
gap> InvolutiveStandardMonomials( A, basis, "grlex" : maxDegree := 0 );
[  ]
gap> basis := MinimalInvolutiveBasis( A, [ [ [ [ 1 ] ], [ 1 ] ] ], "grlex" );;
gap> [ InvolutiveQuotientDimension( A, basis, "grlex" ), InvolutiveStandardMonomials( A, basis, "grlex" ) ];
[ 0, [  ] ]
gap> InvolutiveQuotientDimension( A, MinimalInvolutiveBasis( A, [], "grlex" ), "grlex" );
infinity

# The exterior algebra on two generators, less its one.
gap> A := FreeAssociativeAlgebra( GF( 3 ), "a", "b" );; a := A.1;; b := A.2;;
gap> F := [ a^2, b^2, a*b + b*a ];;
gap> ord := ShortLexOrdering( UnderlyingMagma( A ) );;
gap> basis := InvolutiveLoggedBasis( A, F, ord );;
gap> InvolutiveStandardMonomials( A, basis, ord ) = [ a, b, a*b ];
true
gap> InvolutiveCombinations( A, basis.logs, F ) = basis.polys;
true
gap> InvolutiveMembership( A, [ a*b*a, b*a ], F, ord ).remainders = [ Zero( A ), -a*b ];
true
gap> VerifyLoggedRecordNP( a*b*a + b*a, LoggedIPolyReduceNP( A, a*b*a + b*a, basis, ord ) );
true

# A constant term is refused wherever it turns up, unless it is zero.
gap> p := [ [ [ 1 ], [] ], [ 1, 1 ] ];;
gap> List( [ {} -> InvolutiveGroebnerBasis( A, [ p ], ord ),
>    {} -> InvolutiveNormalForms( A, [ p ], basis, ord ),
>    {} -> InvolutiveBasisNP( A, [ p ], ord ),
>    {} -> InvolutiveMembership( A, [ One( Algebra2IBNP ) ], F, ord ),
>    {} -> InvolutiveQuotientDimension( A, rec( div := "Left", mvars := [ [ [ 1, 2 ] ], [ [] ] ], polys := [ p ] ), ord ),
>    {} -> InvolutiveDehomogenised( A, [ a^2 - b^2 ], b ),
>    {} -> InvolutiveDehomogenisedBasis( A, basis, b, ord ),
>    {} -> InvolutiveSolvableAlgebra( A, [ b*a + a*b ] ) ], f -> Refuses( "no one", f ) );
[ true, true, true, true, true, true, true, true ]
gap> InvolutiveGroebnerBasis( A, [ ZeroNP, [ [ [], [ 1 ], [] ], [ 1, 1, -1 ] ] ], ord );
[ [ [ [ 1 ] ], [ Z(3)^0 ] ] ]
gap> InvolutiveDehomogenised( A, [ a^2 - a*b ], b ) = [ a^2 - a ];
true

# Other algebras of words.
gap> M := FreeMonoid( 1 );; G := FreeGroup( 1 );;
gap> Dimension3 := function( magma )
>    local B;
>    B := FreeMagmaRing( Rationals, magma );
>    return InvolutiveQuotientDimension( B,
>      MinimalInvolutiveBasis( B, [ [ [ [ 1, 1, 1 ] ], [ 1 ] ] ], "grlex" ), "grlex" );
>  end;;
gap> List( [ M, Monoid( M.1 ), Monoid( G.1 ), Semigroup( M.1 ), FreeSemigroup( 1 ) ], Dimension3 );
[ 3, 3, 3, 2, 2 ]
gap> List( [ G, Monoid( M.1^2, M.1^3 ), Monoid( G.1, G.1^-2 ), Monoid( FreeMonoid( 2 ).1 ), FreeMagma( 1 ),
>    M / [ [ M.1^2, M.1 ] ] ], magma -> Refuses( "free associative algebra", {} -> Dimension3( magma ) ) );
[ true, true, true, true, true, true ]
gap> Refuses( "free associative algebra", {} -> InvolutiveGroebnerBasis( A, [ FreeAlgebra( GF( 3 ), 2 ).1 ], ord ) );
true
gap> STOP_TEST( "without-one.tst" );
